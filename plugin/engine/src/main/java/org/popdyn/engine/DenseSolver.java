package org.popdyn.engine;

/** A small square matrix, factorised in place with partial pivoting. A singular one gives NaN. */
public final class DenseSolver {
  private final double[][] factors;
  private final int[] pivots;

  public DenseSolver(double[][] matrix) {
    factors = matrix;
    pivots = new int[matrix.length];
    for (int k = 0; k < matrix.length; k++) {
      pivots[k] = k;
      for (int i = k + 1; i < matrix.length; i++) {
        pivots[k] = Math.abs(matrix[i][k]) > Math.abs(matrix[pivots[k]][k]) ? i : pivots[k];
      }
      double[] top = matrix[pivots[k]];
      matrix[pivots[k]] = matrix[k];
      matrix[k] = top;
      for (int i = k + 1; i < matrix.length; i++) {
        double[] row = matrix[i];
        double multiple = row[k] / top[k];
        row[k] = multiple;
        for (int j = k + 1; multiple != 0 && j < row.length; j++) {
          row[j] -= multiple * top[j];
        }
      }
    }
  }

  /** The sign of the determinant: 1, -1, or 0 for a singular matrix. */
  public int sign() {
    int sign = 1;
    for (int k = 0; k < pivots.length; k++) {
      sign *= (pivots[k] == k ? 1 : -1) * (int) Math.signum(factors[k][k]);
    }
    return sign;
  }

  /** The determinant, which may overflow where its sign does not. */
  public double determinant() {
    double size = sign();
    for (int k = 0; size != 0 && k < pivots.length; k++) {
      size *= Math.abs(factors[k][k]);
    }
    return size;
  }

  /** The logarithm of the determinant's size, which does not overflow. */
  public double logSize() {
    double sum = 0;
    for (int k = 0; k < pivots.length; k++) {
      sum += Math.log(Math.abs(factors[k][k]));
    }
    return sum;
  }

  /** Replaces a right side by the solution. */
  public void solve(double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      double sum = vector[pivots[i]];
      vector[pivots[i]] = vector[i];
      for (int j = 0; j < i; j++) {
        sum -= factors[i][j] * vector[j];
      }
      vector[i] = sum;
    }
    for (int i = vector.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < vector.length; j++) {
        vector[i] -= factors[i][j] * vector[j];
      }
      vector[i] /= factors[i][i];
    }
  }
}
