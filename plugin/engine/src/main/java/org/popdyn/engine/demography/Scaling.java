package org.popdyn.engine.demography;

import java.util.Arrays;
import org.popdyn.engine.model.SparseMatrix;

/**
 * Other units for the stages, in which eigenvalues are less sensitive to rounding: eggs by the
 * million, say. Each unit is a power of two, so the change is exact.
 */
final class Scaling {
  private static final int MOST_SWEEPS = 200;

  private final int[] exponents;

  private Scaling(int[] exponents) {
    this.exponents = exponents;
  }

  /**
   * Makes what flows into each stage about as large as what flows out: Parlett and Reinsch (1969),
   * in the norm that James, Langou and Lowery (2014, arXiv:1401.5766) advise.
   */
  static Scaling balancing(SparseMatrix matrix, Runnable pulse) {
    int size = matrix.size();
    Scaling scaling = new Scaling(new int[size]);
    double[][] rates = scaling.apply(matrix);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
      pulse.run();
      changed = false;
      for (int stage = 0; stage < size; stage++) {
        int shift = imbalance(rates, stage);
        if (shift != 0) {
          double factor = Math.scalb(1.0, shift);
          for (int other = 0; other < size; other++) {
            rates[other][stage] *= factor;
            rates[stage][other] /= factor;
          }
          scaling.exponents[stage] += shift;
          changed = true;
        }
      }
    }
    return scaling;
  }

  private static int imbalance(double[][] rates, int stage) {
    double out = 0;
    double in = 0;
    for (int other = 0; other < rates.length; other++) {
      out += rates[other][stage] * rates[other][stage];
      in += rates[stage][other] * rates[stage][other];
    }
    if (out == 0 || in == 0) {
      return 0;
    }
    int shift = Math.floorDiv(Math.getExponent(in) - Math.getExponent(out) + 2, 4);
    return Math.scalb(out, 2 * shift) + Math.scalb(in, -2 * shift) < 0.9 * (out + in) ? shift : 0;
  }

  /** Makes the dominant left and right eigenvectors alike, which suits long loops. */
  static Scaling equalising(double[] right, double[] left) {
    int[] exponents = new int[right.length];
    Arrays.setAll(exponents, i -> (Math.getExponent(right[i]) - Math.getExponent(left[i])) / 2);
    return new Scaling(exponents);
  }

  /** The matrix in these units, by the stage that is led to. */
  double[][] apply(SparseMatrix matrix) {
    double[][] rates = new double[matrix.size()][];
    Arrays.setAll(rates, row -> new double[rates.length]);
    matrix.forEach(
        (from, to, rate) -> rates[to][from] = Math.scalb(rate, exponents[from] - exponents[to]));
    return rates;
  }

  /** Multiplies by the units, or divides by them, in place. */
  void convert(Complex[] vector, boolean multiply) {
    Arrays.setAll(
        vector, i -> vector[i].times(Math.scalb(1.0, multiply ? exponents[i] : -exponents[i])));
  }
}
