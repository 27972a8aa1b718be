package org.popdyn.engine.sweep.steps;

import java.util.Arrays;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.demography.SmallRadius;

/** The rate a step at which a disturbance of a {@link Turn} grows. For one thread. */
final class Multipliers {
  /** At this rate a disturbance is lost in rounding after one step. Lower ones are given as it. */
  static final double LEAST = Math.log(Math.ulp(1.0));

  private static final double LOG_2 = Math.log(2);

  private final SmallRadius radius;

  Multipliers(int size) {
    radius = new SmallRadius(size);
  }

  /** The logarithm of the largest multiplier's modulus, for a step. NaN if a slope is undefined. */
  double rate(Turn turn, int steps) {
    return rate(turn.matrix, turn.exponent, steps);
  }

  /** The same for disturbances of what is present, or comes from that. */
  double ownRate(Turn turn, int steps, double rate) {
    int size = turn.to.length;
    if (!(rate > -Cycles.NEUTRAL)) {
      return rate;
    }
    boolean[] present = present(turn);
    double[][] own = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        own[row][column] = present[row] && present[column] ? turn.matrix[row][column] : 0;
      }
    }
    return Arrays.deepEquals(own, turn.matrix) ? rate : rate(own, turn.exponent, steps);
  }

  private static boolean[] present(Turn turn) {
    int size = turn.to.length;
    boolean[] present = new boolean[size];
    int[] found = new int[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (turn.from[i] != 0 || turn.run.state[i] != 0) {
        present[i] = true;
        found[count++] = i;
      }
    }
    for (int done = 0; done < count; done++) {
      for (int row = 0; row < size; row++) {
        if (!present[row] && Math.abs(turn.matrix[row][found[done]]) > Turns.NOTHING) {
          present[row] = true;
          found[count++] = row;
        }
      }
    }
    return present;
  }

  private double rate(double[][] matrix, int exponent, int steps) {
    double sum = 0;
    for (double[] row : matrix) {
      for (double cell : row) {
        sum += cell;
      }
    }
    if (!Double.isFinite(sum)) {
      return Double.NaN;
    }
    try {
      return Math.max(LEAST, (Math.log(radius.of(matrix)) + exponent * LOG_2) / steps);
    } catch (RunFailedException unsolved) {
      return Double.NaN;
    }
  }
}
