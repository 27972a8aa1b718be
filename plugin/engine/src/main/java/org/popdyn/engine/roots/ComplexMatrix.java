package org.popdyn.engine.roots;

import java.util.Arrays;
import java.util.Collections;
import org.popdyn.engine.demography.Complex;

/** A square complex matrix by row, which can be factorised in place with partial pivoting. */
final class ComplexMatrix {
  final double[][] re;
  final double[][] im;
  private final int size;
  private final int[] pivots;

  ComplexMatrix(int size) {
    this.size = size;
    re = new double[size][size];
    im = new double[size][size];
    pivots = new int[size];
  }

  void clear() {
    for (int row = 0; row < size; row++) {
      Arrays.fill(re[row], 0);
      Arrays.fill(im[row], 0);
    }
  }

  void add(int row, int column, double factor, Complex value) {
    re[row][column] += factor * value.re();
    im[row][column] += factor * value.im();
  }

  /** Factorises, and gives the argument of the determinant; NaN if that is 0 or undefined. */
  double factorise(Runnable pulse) {
    double angle = 0;
    for (int k = 0; k < size; k++) {
      int best = k;
      for (int row = k + 1; row < size; row++) {
        best = weight(row, k) > weight(best, k) ? row : best;
      }
      pivots[k] = best;
      if (best != k) {
        exchange(re, k, best);
        exchange(im, k, best);
        angle += Math.PI;
      }
      if (!(weight(k, k) > 0 && weight(k, k) < Double.POSITIVE_INFINITY)) {
        return Double.NaN;
      }
      angle += Math.atan2(im[k][k], re[k][k]);
      eliminate(k);
      if (k % 32 == 0) {
        pulse.run();
      }
    }
    return angle;
  }

  private double weight(int row, int column) {
    return Math.abs(re[row][column]) + Math.abs(im[row][column]);
  }

  private static void exchange(double[][] rows, int one, int other) {
    double[] row = rows[one];
    rows[one] = rows[other];
    rows[other] = row;
  }

  /** Leaves the reciprocal of the pivot in its place. */
  private void eliminate(int k) {
    double[] topRe = re[k];
    double[] topIm = im[k];
    Complex inverse = Complex.ONE.over(new Complex(topRe[k], topIm[k]));
    topRe[k] = inverse.re();
    topIm[k] = inverse.im();
    for (int row = k + 1; row < size; row++) {
      if (weight(row, k) > 0) {
        double[] x = re[row];
        double[] y = im[row];
        double a = x[k] * topRe[k] - y[k] * topIm[k];
        double b = x[k] * topIm[k] + y[k] * topRe[k];
        x[k] = a;
        y[k] = b;
        for (int column = k + 1; column < size; column++) {
          x[column] -= a * topRe[column] - b * topIm[column];
          y[column] -= a * topIm[column] + b * topRe[column];
        }
      }
    }
  }

  /** Once factorised, solves A x = b in place. */
  void solve(Complex[] x) {
    for (int row = 0; row < size; row++) {
      Collections.swap(Arrays.asList(x), row, pivots[row]);
      x[row] = x[row].minus(product(row, x, 0, row));
    }
    for (int row = size - 1; row >= 0; row--) {
      x[row] = x[row].minus(product(row, x, row + 1, size)).times(at(row, row));
    }
  }

  /** Likewise x A = b. */
  void solveBack(Complex[] x) {
    for (int row = 0; row < size; row++) {
      x[row] = x[row].times(at(row, row));
      takeAway(row, x, row + 1, size);
    }
    for (int row = size - 1; row >= 0; row--) {
      takeAway(row, x, 0, row);
    }
    for (int row = size - 1; row >= 0; row--) {
      Collections.swap(Arrays.asList(x), row, pivots[row]);
    }
  }

  private void takeAway(int row, Complex[] x, int begin, int end) {
    for (int column = begin; column < end; column++) {
      if (weight(row, column) > 0) {
        x[column] = x[column].minus(x[row].times(at(row, column)));
      }
    }
  }

  /** Once factorised, the trace of this matrix's inverse times another matrix. */
  Complex traceOver(ComplexMatrix other, Runnable pulse) {
    Complex trace = Complex.ZERO;
    Complex[] x = new Complex[size];
    for (int column = 0; column < size; column++) {
      for (int row = 0; row < size; row++) {
        x[row] = other.at(row, column);
      }
      solve(x);
      trace = trace.plus(x[column]);
      if (column % 32 == 31) {
        pulse.run();
      }
    }
    return trace;
  }

  /** A x, or x A. */
  Complex[] times(Complex[] x, boolean left) {
    Complex[] result = new Complex[size];
    Arrays.setAll(result, i -> left ? Complex.ZERO : product(i, x, 0, size));
    for (int row = 0; left && row < size; row++) {
      for (int column = 0; column < size; column++) {
        result[column] = result[column].plus(x[row].times(at(row, column)));
      }
    }
    return result;
  }

  private Complex product(int row, Complex[] x, int begin, int end) {
    double a = 0;
    double b = 0;
    for (int column = begin; column < end; column++) {
      a += re[row][column] * x[column].re() - im[row][column] * x[column].im();
      b += re[row][column] * x[column].im() + im[row][column] * x[column].re();
    }
    return new Complex(a, b);
  }

  private Complex at(int row, int column) {
    return new Complex(re[row][column], im[row][column]);
  }
}
