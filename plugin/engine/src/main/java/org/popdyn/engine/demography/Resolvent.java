package org.popdyn.engine.demography;

import java.util.Arrays;
import org.popdyn.engine.model.SparseMatrix;

/**
 * Solves (s I - A) x = b for a matrix of rates and a number s above its growth rate. Such a system
 * needs no pivoting, and only its pivots are found by subtraction, so every element of x has nearly
 * all its digits, however small it is and however the stages are scaled.
 */
final class Resolvent {
  /** A solution that passes 2 to this power is scaled down by as much. */
  private static final int RESCALING = 500;

  private static final double LARGE = Math.scalb(1.0, RESCALING);
  private static final int ROWS_BETWEEN_PULSES = 64;

  private final SparseMatrix matrix;
  private final Runnable pulse;
  private final int size;

  /** The magnitudes of both triangular factors, by the stage that is led to. */
  private final double[][] factors;

  private final double[] pivots;

  /** The first column of each row that is not zero, and the one after its last. */
  private final int[] begins;

  private final int[] ends;

  Resolvent(SparseMatrix matrix, Runnable pulse) {
    this.matrix = matrix;
    this.pulse = pulse;
    size = matrix.size();
    factors = new double[size][];
    Arrays.setAll(factors, row -> new double[size]);
    pivots = new double[size];
    begins = new int[size];
    ends = new int[size];
  }

  /** Prepares for this s, and says whether it is above the growth rate. If not, nothing solves. */
  boolean factor(double shift) {
    for (int row = 0; row < size; row++) {
      Arrays.fill(factors[row], 0);
      begins[row] = row;
      ends[row] = row + 1;
    }
    for (int from = 0; from < size; from++) {
      for (int cell = matrix.firstCell(from); cell < matrix.firstCell(from + 1); cell++) {
        int to = matrix.targetOf(cell);
        factors[to][from] = matrix.rateOf(cell);
        begins[to] = Math.min(begins[to], from);
        ends[to] = Math.max(ends[to], from + 1);
      }
    }
    for (int row = 0; row < size; row++) {
      if (row % ROWS_BETWEEN_PULSES == ROWS_BETWEEN_PULSES - 1) {
        pulse.run();
      }
      eliminate(row);
      pivots[row] = shift - factors[row][row];
      if (!(pivots[row] > 0)) {
        return false;
      }
    }
    return true;
  }

  private void eliminate(int row) {
    double[] own = factors[row];
    for (int above = begins[row]; above < row; above++) {
      double multiple = own[above] / pivots[above];
      own[above] = multiple;
      if (multiple != 0) {
        double[] other = factors[above];
        int end = ends[above];
        for (int column = above + 1; column < end; column++) {
          own[column] += multiple * other[column];
        }
        ends[row] = Math.max(ends[row], end);
      }
    }
  }

  /** Replaces b by x. The true x is that times 2 to the power that is returned. */
  int solve(double[] x) {
    int exponent = 0;
    for (int row = 0; row < size; row++) {
      x[row] += product(factors[row], x, begins[row], row);
      exponent += rescale(x, row);
    }
    for (int row = size - 1; row >= 0; row--) {
      x[row] = (x[row] + product(factors[row], x, row + 1, ends[row])) / pivots[row];
      exponent += rescale(x, row);
    }
    return exponent;
  }

  /** The same for x (s I - A) = b. */
  int solveBack(double[] x) {
    int exponent = 0;
    for (int row = 0; row < size; row++) {
      x[row] /= pivots[row];
      exponent += rescale(x, row);
      spread(factors[row], x[row], x, row + 1, ends[row]);
    }
    for (int row = size - 1; row > 0; row--) {
      exponent += rescale(x, row);
      spread(factors[row], x[row], x, begins[row], row);
    }
    return exponent;
  }

  private static double product(double[] row, double[] x, int begin, int end) {
    double sum = 0;
    for (int column = begin; column < end; column++) {
      sum += row[column] * x[column];
    }
    return sum;
  }

  private static void spread(double[] row, double multiple, double[] x, int begin, int end) {
    for (int column = begin; column < end; column++) {
      x[column] += multiple * row[column];
    }
  }

  private static int rescale(double[] x, int newest) {
    if (x[newest] < LARGE) {
      return 0;
    }
    Vectors.shift(x, -RESCALING);
    return RESCALING;
  }
}
