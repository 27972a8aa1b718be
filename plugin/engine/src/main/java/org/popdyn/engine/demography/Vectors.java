package org.popdyn.engine.demography;

import java.util.Arrays;

/** Sums and scalings of numbers by stage. Plain loops: streams cost more than a small analysis. */
final class Vectors {
  private Vectors() {}

  static double[] filled(int size, double value) {
    double[] vector = new double[size];
    Arrays.fill(vector, value);
    return vector;
  }

  static double[] unit(int size, int stage) {
    double[] vector = new double[size];
    vector[stage] = 1;
    return vector;
  }

  static double sum(double[] vector) {
    double sum = 0;
    for (double value : vector) {
      sum += value;
    }
    return sum;
  }

  static double max(double[] vector) {
    double max = Double.NEGATIVE_INFINITY;
    for (double value : vector) {
      max = Math.max(max, value);
    }
    return max;
  }

  static double min(double[] vector) {
    double min = Double.POSITIVE_INFINITY;
    for (double value : vector) {
      min = Math.min(min, value);
    }
    return min;
  }

  /** The sum of the values by their weights. A value of weight 0 may be infinite. */
  static double weighted(double[] weights, double[] values) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] == 0 ? 0 : weights[i] * values[i];
    }
    return sum;
  }

  /** Divides in place. A result too small to have all its digits becomes 0. */
  static double[] divide(double[] vector, double divisor) {
    for (int i = 0; i < vector.length; i++) {
      double value = vector[i] / divisor;
      vector[i] = Math.abs(value) < Double.MIN_NORMAL ? 0 : value;
    }
    return vector;
  }

  /** A copy that sums to 1. */
  static double[] shares(double[] vector) {
    return divide(vector.clone(), sum(vector));
  }

  /** Multiplies in place by a power of two, which is exact. */
  static void shift(double[] vector, int exponent) {
    for (int i = 0; exponent != 0 && i < vector.length; i++) {
      vector[i] = Math.scalb(vector[i], exponent);
    }
  }
}
