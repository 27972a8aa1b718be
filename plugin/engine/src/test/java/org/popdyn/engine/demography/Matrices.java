package org.popdyn.engine.demography;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.SparseMatrix;

/** Matrices for tests, typed or random. */
final class Matrices {
  private Matrices() {}

  /** Rows as they are printed, separated by semicolons. */
  static SparseMatrix parse(String rows) {
    String[] lines = rows.split(";");
    return SparseMatrix.of(
        lines.length,
        cells -> {
          for (int to = 0; to < lines.length; to++) {
            String[] rates = lines[to].strip().split(" +");
            for (int from = 0; from < rates.length; from++) {
              cells.visit(from, to, Double.parseDouble(rates[from]));
            }
          }
        });
  }

  /** A Leslie matrix with one survival, and one fertility from an age on. */
  static SparseMatrix leslie(int size, double survival, int firstBreeder, double fertility) {
    return SparseMatrix.of(
        size,
        cells -> {
          for (int age = 0; age < size; age++) {
            cells.visit(age, 0, age < firstBreeder ? 0 : fertility);
            cells.visit(age, (age + 1) % size, age + 1 < size ? survival : 0);
          }
        });
  }

  static List<String> stages(int size) {
    return IntStream.rangeClosed(1, size).mapToObj(stage -> "s" + stage).toList();
  }

  static Analysis analyse(String rows) {
    return analyse(parse(rows));
  }

  static Analysis analyse(SparseMatrix matrix) {
    return analyse(Model.of(MatrixMember.of("A", stages(matrix.size()), matrix)));
  }

  static Analysis analyse(SparseMatrix survival, SparseMatrix fertility) {
    SparseMatrix none = SparseMatrix.of(survival.size(), cells -> {});
    return analyse(
        Model.of(
            MatrixMember.of("A", stages(survival.size()), survival.plus(fertility))
                .withSplit(new MatrixMember.Split(survival, fertility, none))));
  }

  static Analysis analyse(Model model) {
    return new Analysis(LifeCycles.of(model).get(0), () -> {});
  }

  static Model text(String text) {
    return Model.of(new EquationMember("model", text));
  }

  /** Often reducible, periodic or singular. The rates out of a stage sum to less than the most. */
  static SparseMatrix random(Random random, int size, double most) {
    double density = 0.1 + 0.5 * random.nextDouble();
    return SparseMatrix.of(
        size,
        cells -> {
          for (int from = 0; from < size; from++) {
            double[] rates = random.doubles(size).toArray();
            Arrays.setAll(rates, to -> random.nextDouble() < density ? rates[to] : 0);
            double scale = most * random.nextDouble() / Math.max(1e-3, Vectors.sum(rates));
            for (int to = 0; to < size; to++) {
              cells.visit(from, to, scale * rates[to]);
            }
          }
        });
  }

  /** The same population counted in other units, stage by stage. */
  static SparseMatrix inUnits(SparseMatrix matrix, double[] units) {
    return SparseMatrix.of(
        matrix.size(),
        cells ->
            matrix.forEach(
                (from, to, rate) -> cells.visit(from, to, rate * units[from] / units[to])));
  }

  static SparseMatrix reordered(SparseMatrix matrix, List<Integer> places) {
    return SparseMatrix.of(
        matrix.size(),
        cells ->
            matrix.forEach(
                (from, to, rate) -> cells.visit(places.get(from), places.get(to), rate)));
  }
}
