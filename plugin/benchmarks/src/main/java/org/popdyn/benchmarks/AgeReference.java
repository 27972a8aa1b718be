package org.popdyn.benchmarks;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The true size of a population, by a method that shares no code with our solver: the trapezoid
 * rule along characteristics, with every jump on the grid, and Romberg's extrapolation.
 *
 * @param fertility the birth rate's factor of the age, from the first fertile age on
 * @param response its factor of the size
 * @param mortality the death rate at size 0
 * @param crowding what each unit of size adds to it
 */
record AgeReference(
    int lastAge,
    int firstFertile,
    DoubleUnaryOperator fertility,
    DoubleUnaryOperator response,
    DoubleUnaryOperator mortality,
    DoubleUnaryOperator crowding,
    DoubleUnaryOperator start) {

  static final AgeReference ALLEE =
      new AgeReference(
          2,
          1,
          age -> 1 / (Math.exp(-0.5) - Math.exp(-1)),
          size -> (1 + 4 * size) * Math.exp(-size),
          age -> 0.5,
          age -> 0,
          age -> 1);

  static final AgeReference SENESCENCE =
      new AgeReference(
          15,
          0,
          age -> 2 * age * age * Math.exp(-age),
          size -> 1 / (1 + 0.1 * size),
          age -> 0.05 + 0.01 * Math.exp(0.4 * age),
          age -> 0.3 * Math.exp(-age),
          age -> Math.exp(-age));

  private static final int COARSEST = 8;
  private static final int GRIDS = 5;
  private static final int MOST_ITERATIONS = 40;

  /** The sizes at each whole time: the best, and the best without the coarsest grid. */
  double[][] sizes(int end) {
    double[][] table = new double[GRIDS][];
    Arrays.setAll(table, grid -> new Run(this, COARSEST << grid).sizes(end));
    double[] second = table[GRIDS - 1];
    for (int order = 1; order < GRIDS; order++) {
      second = table[GRIDS - 1].clone();
      for (int grid = GRIDS - 1; grid >= order; grid--) {
        for (int t = 0; t <= end; t++) {
          table[grid][t] += (table[grid][t] - table[grid - 1][t]) / (Math.pow(4, order) - 1);
        }
      }
    }
    return new double[][] {table[GRIDS - 1], second};
  }

  /** The density may jump at a node, so each has a value on its younger and its older side. */
  private static final class Run {
    final AgeReference model;
    final int perUnit;
    final int cells;
    final double[] fertility;
    final double[] mortality;
    final double[] crowding;
    double[] younger;
    double[] older;
    double size;

    Run(AgeReference model, int perUnit) {
      this.model = model;
      this.perUnit = perUnit;
      cells = model.lastAge * perUnit;
      fertility = atNodes(model.fertility);
      mortality = atNodes(model.mortality);
      crowding = atNodes(model.crowding);
      younger = atNodes(model.start);
      older = younger.clone();
      size = integrate(younger, older);
    }

    double[] atNodes(DoubleUnaryOperator function) {
      return IntStream.rangeClosed(0, cells)
          .mapToDouble(i -> function.applyAsDouble((double) i / perUnit))
          .toArray();
    }

    /** Gives the size, and sets the births that go with it. */
    double integrate(double[] below, double[] above) {
      double total = 0;
      double eggs = 0;
      for (int i = 0; i < cells; i++) {
        total += above[i] + below[i + 1];
        if (i >= model.firstFertile * perUnit) {
          eggs += fertility[i] * above[i] + fertility[i + 1] * below[i + 1];
        }
      }
      total /= 2 * perUnit;
      below[0] = eggs / (2 * perUnit) * model.response.applyAsDouble(total);
      return total;
    }

    double[] sizes(int end) {
      double[] sizes = new double[end + 1];
      for (int t = 0; t <= end; t++) {
        sizes[t] = size;
        for (int i = 0; i < perUnit && t < end; i++) {
          step();
        }
      }
      return sizes;
    }

    void step() {
      double[] below = new double[cells + 1];
      double[] above = new double[cells + 1];
      double next = size;
      above[0] = younger[0];
      for (int turn = 0; turn < MOST_ITERATIONS; turn++) {
        for (int i = 1; i <= cells; i++) {
          double hazard =
              mortality[i - 1] + crowding[i - 1] * size + mortality[i] + crowding[i] * next;
          double survival = Math.exp(-hazard / (2 * perUnit));
          below[i] = younger[i - 1] * survival;
          above[i] = older[i - 1] * survival;
        }
        double guess = next;
        next = integrate(below, above);
        boolean settled = Math.abs(next - guess) + Math.abs(above[0] - below[0]) < 4e-15 * next;
        above[0] = below[0];
        if (settled) {
          break;
        }
      }
      younger = below;
      older = above;
      size = next;
    }
  }
}
