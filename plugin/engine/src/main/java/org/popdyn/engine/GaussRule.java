package org.popdyn.engine;

/** The Gauss-Legendre rule of 12 nodes on the interval from 0 to 1. It is exact to degree 23. */
public final class GaussRule {
  public static final int SIZE = 12;

  private static final int NEWTON_STEPS = 6;
  private static final double[] NODES = new double[SIZE];
  private static final double[] WEIGHTS = new double[SIZE];

  /** The rows that give the two highest Legendre coefficients from the values at the nodes. */
  private static final double[][] HIGHEST = new double[2][SIZE];

  /** The constant factors of the nodes' Lagrange polynomials. */
  private static final double[] LAGRANGE = new double[SIZE];

  static {
    for (int i = 0; i < SIZE; i++) {
      double x = -Math.cos(Math.PI * (i + 0.75) / (SIZE + 0.5));
      for (int step = 0; step < NEWTON_STEPS; step++) {
        x -= legendre(SIZE, x) / slope(x);
      }
      NODES[i] = (1 + x) / 2;
      WEIGHTS[i] = 1 / ((1 - x * x) * slope(x) * slope(x));
      for (int degree = SIZE - 2; degree < SIZE; degree++) {
        HIGHEST[SIZE - 1 - degree][i] = (2 * degree + 1) * WEIGHTS[i] * legendre(degree, x);
      }
    }
    for (int i = 0; i < SIZE; i++) {
      LAGRANGE[i] = 1;
      for (int j = 0; j < SIZE; j++) {
        LAGRANGE[i] /= j == i ? 1 : NODES[i] - NODES[j];
      }
    }
  }

  private GaussRule() {}

  public static double node(int i) {
    return NODES[i];
  }

  public static double weight(int i) {
    return WEIGHTS[i];
  }

  /**
   * The size of the two highest terms of the polynomial through values at the nodes. For a smooth
   * function this exceeds the error of that polynomial, and far exceeds the error of the rule.
   */
  public static double roughness(double[] values) {
    return Math.abs(dot(HIGHEST[0], values)) + Math.abs(dot(HIGHEST[1], values));
  }

  /** Shares a weight at any place among the nodes, so that polynomials sum as they did. */
  public static void spread(double place, double weight, double[] weights) {
    double product = weight;
    for (int i = 0; i < SIZE; i++) {
      if (place == NODES[i]) {
        weights[i] += weight;
        return;
      }
      product *= place - NODES[i];
    }
    for (int i = 0; i < SIZE; i++) {
      weights[i] += product * (LAGRANGE[i] / (place - NODES[i]));
    }
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Legendre's polynomial of a degree, on the interval from -1 to 1. */
  public static double legendre(int degree, double x) {
    double before = 0;
    double value = 1;
    for (int k = 1; k <= degree; k++) {
      double next = ((2 * k - 1) * x * value - (k - 1) * before) / k;
      before = value;
      value = next;
    }
    return value;
  }

  private static double slope(double x) {
    return SIZE * (x * legendre(SIZE, x) - legendre(SIZE - 1, x)) / (x * x - 1);
  }
}
