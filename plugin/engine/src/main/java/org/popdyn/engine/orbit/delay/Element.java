package org.popdyn.engine.orbit.delay;

import org.popdyn.engine.Halving;

/**
 * Polynomials on the interval from 0 to 1, through 0 and the Radau points. Collocation at those
 * points damps what a stiff model damps (Hairer and Wanner, Solving ODEs II, IV.5).
 */
final class Element {
  static final int DEGREE = 7;
  static final int POINTS = DEGREE + 1;

  /** The roots of the difference of the last two Legendre polynomials, after 0. */
  private static final double[] PLACES = new double[POINTS];

  /** The factors of the Lagrange polynomials, which also give the highest coefficient. */
  private static final double[] FACTORS = new double[POINTS];

  /** The slope of each Lagrange polynomial at each point. */
  private static final double[][] SLOPES = new double[POINTS][POINTS];

  static {
    PLACES[DEGREE] = 1;
    for (int i = 1; i < DEGREE; i++) {
      double low = -Math.cos(Math.PI * (i - 0.75) / DEGREE);
      double high = -Math.cos(Math.PI * (i + 0.25) / DEGREE);
      PLACES[i] = (1 + Halving.of(low, high, 60, x -> radau(x) * radau(low) <= 0).before()) / 2;
    }
    for (int i = 0; i < POINTS; i++) {
      FACTORS[i] = 1;
      for (int j = 0; j < POINTS; j++) {
        FACTORS[i] /= j == i ? 1 : PLACES[i] - PLACES[j];
      }
    }
    for (int i = 0; i < POINTS; i++) {
      for (int j = 0; j < POINTS; j++) {
        if (j != i) {
          SLOPES[i][j] = FACTORS[j] / FACTORS[i] / (PLACES[i] - PLACES[j]);
          SLOPES[i][i] -= SLOPES[i][j];
        }
      }
    }
  }

  private Element() {}

  private static double radau(double x) {
    double lower = 1;
    double upper = x;
    for (int n = 1; n < DEGREE; n++) {
      double higher = x * upper + n * (x * upper - lower) / (n + 1);
      lower = upper;
      upper = higher;
    }
    return upper - lower;
  }

  static double place(int point) {
    return PLACES[point];
  }

  static double slope(int point, int basis) {
    return SLOPES[point][basis];
  }

  /** Fills in the Lagrange polynomials at any place. */
  static void basis(double place, double[] into) {
    double product = 1;
    for (int i = 0; i < POINTS; i++) {
      into[i] = FACTORS[i] * product;
      product *= place - PLACES[i];
    }
    product = 1;
    for (int i = DEGREE; i >= 0; i--) {
      into[i] *= product;
      product *= place - PLACES[i];
    }
  }

  /** The sum of weights times the values that stand at an offset. */
  static double sum(double[] weights, double[] values, int offset) {
    double sum = 0;
    for (int i = 0; i < POINTS; i++) {
      sum += weights[i] * values[offset + i];
    }
    return sum;
  }

  /** The slope at a point of the polynomial through values. */
  static double slopeAt(int point, double[] values, int offset) {
    return change(SLOPES[point], values, offset);
  }

  /** Its highest Chebyshev coefficient, which exceeds its error if it is small. */
  static double roughness(double[] values, int offset) {
    return Math.abs(Math.scalb(change(FACTORS, values, offset), 1 - 2 * DEGREE));
  }

  /** For weights that sum to 0, so that a constant gives exactly 0. */
  private static double change(double[] weights, double[] values, int offset) {
    double sum = 0;
    for (int i = 1; i < POINTS; i++) {
      sum += weights[i] * (values[offset + i] - values[offset]);
    }
    return sum;
  }
}
