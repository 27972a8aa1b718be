package org.popdyn.nodes.cells;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.model.MatrixMember;

/** A cell of a numeric matrix, or the survival or the reproduction in a cell that has both. */
record Rate(boolean breeds, int from, int to, double value) {
  /** Parts that miss their cell by less than this share do so by rounding. */
  private static final double ROUNDING = 1e-15;

  /** The rates of a matrix that are not zero. */
  static List<Rate> of(MatrixMember matrix) {
    List<Rate> rates = new ArrayList<>();
    matrix.matrix().forEach((from, to, rate) -> rates.addAll(of(matrix.split(), from, to, rate)));
    return rates;
  }

  /** The cell is authoritative, so parts that disagree give only its proportions. */
  private static List<Rate> of(MatrixMember.@Nullable Split split, int from, int to, double rate) {
    double alive = split == null ? 0 : split.survival().rate(from, to);
    double born =
        split == null ? 0 : split.fertility().rate(from, to) + split.cloning().rate(from, to);
    if (alive > 0 && born > 0) {
      double scale = rate / (alive + born);
      scale = Math.abs(scale - 1) < ROUNDING ? 1 : scale;
      return List.of(
          new Rate(false, from, to, alive * scale), new Rate(true, from, to, born * scale));
    }
    return List.of(new Rate(born > 0 || (alive <= 0 && to == 0), from, to, rate));
  }

  /** The word that begins its statement. */
  String word() {
    return breeds ? "breed" : "survive";
  }

  /** Its name as a parameter, without any season. */
  String name(List<String> stages) {
    return word() + "_" + stages.get(from) + "_to_" + stages.get(to);
  }

  /** The same rate in a matrix that lacks it. */
  Rate absent() {
    return new Rate(breeds, from, to, 0);
  }
}
