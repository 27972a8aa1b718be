package org.popdyn.engine.delay;

/**
 * Finds the fastest growing mode of a small matrix, by balancing and the QR iteration with double
 * shifts (Golub and Van Loan, Matrix Computations, sections 7.4 and 7.5). Unlike the libraries, it
 * allocates nothing, so it can run in every step.
 */
final class Spectrum {
  private static final int BALANCING_ROUNDS = 20;
  private static final int MOST_SWEEPS = 60;

  /** A real part below this share of the modulus is rounding noise. */
  private static final double NEUTRAL = 1e-8;

  private final double[][] matrix;
  private final double[] normal;

  Spectrum(int size) {
    matrix = new double[size][size];
    normal = new double[size];
  }

  /** The matrix, to be filled before each search, which destroys it. */
  double[][] matrix() {
    return matrix;
  }

  /** The largest modulus of an eigenvalue with a positive real part, or 0. */
  double fastestGrowth() {
    boolean uneven = true;
    for (int round = 0; uneven && round < BALANCING_ROUNDS; round++) {
      uneven = false;
      for (int i = 0; i < matrix.length; i++) {
        uneven |= balance(i);
      }
    }
    int last = matrix.length - 1;
    for (int column = 0; column + 2 <= last; column++) {
      clearBelow(column, last, 0, last);
    }
    double fastest = 0;
    int sweeps = 0;
    while (last >= 0) {
      int first = last;
      while (first > 0 && !separates(first)) {
        first--;
      }
      if (last - first > 1 && ++sweeps < MOST_SWEEPS) {
        sweep(first, last, sweeps % 10 == 0);
      } else {
        fastest = Math.max(fastest, first == last ? matrix[last][last] : growthOfPair(last - 1));
        last -= first == last ? 1 : 2;
        sweeps = 0;
      }
    }
    return fastest;
  }

  /** Scales a row and its column to like sizes. Where one is empty, the other has no effect. */
  private boolean balance(int i) {
    double row = 0;
    double column = 0;
    for (int j = 0; j < matrix.length; j++) {
      row += i == j ? 0 : Math.abs(matrix[i][j]);
      column += i == j ? 0 : Math.abs(matrix[j][i]);
    }
    if (row <= 4 * column && column <= 4 * row) {
      return false;
    }
    double factor = row == 0 || column == 0 ? 0 : Math.sqrt(row) / Math.sqrt(column);
    for (int j = 0; j < matrix.length; j++) {
      if (i != j) {
        matrix[i][j] = factor == 0 ? 0 : matrix[i][j] / factor;
        matrix[j][i] *= factor;
      }
    }
    return true;
  }

  private boolean separates(int row) {
    double beside = Math.abs(matrix[row - 1][row - 1]) + Math.abs(matrix[row][row]);
    return Math.abs(matrix[row][row - 1]) <= Math.ulp(beside);
  }

  private double growthOfPair(int i) {
    double mean = (matrix[i][i] + matrix[i + 1][i + 1]) / 2;
    double half = matrix[i][i] - mean;
    double square = half * half + matrix[i][i + 1] * matrix[i + 1][i];
    if (square >= 0) {
      return mean + Math.sqrt(square);
    }
    double modulus = Math.sqrt(mean * mean - square);
    return mean > NEUTRAL * modulus ? modulus : 0;
  }

  /** One QR step on a block. Shifts that are not the usual ones break a cycle. */
  private void sweep(int first, int last, boolean unusual) {
    double[][] a = matrix;
    double sum = a[last - 1][last - 1] + a[last][last];
    double product = a[last - 1][last - 1] * a[last][last] - a[last - 1][last] * a[last][last - 1];
    if (unusual) {
      double shift = a[last][last] + Math.abs(a[last][last - 1]) + Math.abs(a[last - 1][last - 2]);
      sum = 2 * shift;
      product = shift * shift;
    }
    double corner = a[first][first];
    double below = a[first + 1][first];
    normal[first] = corner * (corner - sum) + product + a[first][first + 1] * below;
    normal[first + 1] = below * (corner + a[first + 1][first + 1] - sum);
    normal[first + 2] = below * a[first + 2][first + 1];
    reflect(first, first + 2, first, last);
    for (int column = first; column + 2 <= last; column++) {
      clearBelow(column, Math.min(column + 3, last), first, last);
    }
  }

  /** Clears a column from under the subdiagonal down to a row. */
  private void clearBelow(int column, int to, int first, int last) {
    for (int row = column + 1; row <= to; row++) {
      normal[row] = matrix[row][column];
    }
    reflect(column + 1, to, first, last);
    for (int row = column + 2; row <= to; row++) {
      matrix[row][column] = 0;
    }
  }

  /** Applies to both sides of a block the reflection that turns the normal onto its first axis. */
  private void reflect(int from, int to, int first, int last) {
    double squares = 0;
    for (int i = from; i <= to; i++) {
      squares += normal[i] * normal[i];
    }
    if (squares < Double.MIN_NORMAL) {
      return;
    }
    double length = Math.copySign(Math.sqrt(squares), normal[from]);
    normal[from] += length;
    double weight = 1 / (length * normal[from]);
    for (int j = Math.max(first, from - 1); j <= last; j++) {
      double along = 0;
      for (int i = from; i <= to; i++) {
        along += weight * normal[i] * matrix[i][j];
      }
      for (int i = from; i <= to; i++) {
        matrix[i][j] -= along * normal[i];
      }
    }
    for (int j = first; j <= Math.min(last, to + 1); j++) {
      double along = 0;
      for (int i = from; i <= to; i++) {
        along += weight * normal[i] * matrix[j][i];
      }
      for (int i = from; i <= to; i++) {
        matrix[j][i] -= along * normal[i];
      }
    }
  }
}
