package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.nodes.plot.content.StageGraph.Arrow;
import org.popdyn.nodes.plot.content.StageGraph.Kind;

/** Turns the cells of a matrix into the arrows of its graph. */
final class StageArrows {
  private StageArrows() {}

  /** The arrows. If they are signed, their kind is their sign. */
  static List<Arrow> of(MatrixValues matrix, boolean signed) {
    List<Arrow> arrows = new ArrayList<>();
    for (int from = 0; from < matrix.stages().size(); from++) {
      for (int to = 0; to < matrix.stages().size(); to++) {
        if (matrix.occurs().at(from, to)) {
          arrows.addAll(inCell(matrix, from, to, signed));
        }
      }
    }
    return arrows;
  }

  private static List<Arrow> inCell(MatrixValues matrix, int from, int to, boolean signed) {
    double value = matrix.values().at(from, to);
    CellMeasure quantity = matrix.quantity();
    if (signed) {
      return List.of(new Arrow(from, to, value < 0 ? Kind.NEGATIVE : Kind.POSITIVE, value));
    }
    if (quantity == CellMeasure.SURVIVAL || quantity == CellMeasure.FERTILITY) {
      Kind kind = quantity == CellMeasure.SURVIVAL ? Kind.SURVIVAL : Kind.REPRODUCTION;
      return value == 0 ? List.of() : List.of(new Arrow(from, to, kind, value));
    }
    if (!(matrix.split() instanceof MatrixValues.Parts parts)) {
      return List.of(new Arrow(from, to, Kind.TRANSITION, value));
    }
    double alive = parts.survival().at(from, to);
    double born = parts.fertility().at(from, to);
    if (alive > 0
        && born > 0
        && (quantity == CellMeasure.RATE || quantity == CellMeasure.ELASTICITY)) {
      // The elasticity to a part of a cell is that part's share of the cell's elasticity.
      return List.of(
          new Arrow(from, to, Kind.SURVIVAL, value * (alive / (alive + born))),
          new Arrow(from, to, Kind.REPRODUCTION, value * (born / (alive + born))));
    }
    return List.of(new Arrow(from, to, kind(alive, born), value));
  }

  /** A part that is missing counts as present, if the other is 0. */
  private static Kind kind(double alive, double born) {
    if ((alive == 0) != (born == 0)) {
      return born == 0 ? Kind.SURVIVAL : Kind.REPRODUCTION;
    }
    return alive > 0 && born > 0 ? Kind.BOTH : Kind.TRANSITION;
  }
}
