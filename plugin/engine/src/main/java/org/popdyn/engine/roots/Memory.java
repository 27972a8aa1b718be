package org.popdyn.engine.roots;

import java.util.function.DoubleBinaryOperator;

/**
 * A weight K(lag) that is spread over the past, as in a distributed delay or a renewal equation.
 * Its transform is the integral of K(lag) exp(-z lag).
 */
public interface Memory {
  /** Takes the nodes of a quadrature rule. */
  interface Sink {
    void add(double lag, double weight);
  }

  /** The longest lag, which is finite. */
  double reach();

  /**
   * Gives lags with weights whose sum of weight times exp(-z lag) is the transform, to about 13
   * digits, for every z whose modulus is at most the radius.
   */
  void sample(double radius, Sink sink);

  /** The sum of a smooth function of the lags and their weights, from the coarsest sample. */
  default double sum(DoubleBinaryOperator term) {
    double[] sum = {0};
    sample(1 / reach(), (lag, weight) -> sum[0] += term.applyAsDouble(lag, weight));
    return sum[0];
  }

  /**
   * An upper bound on the transform's modulus for every z with at least this real part and at least
   * this positive imaginary part, such as the variation of K exp(-re lag) over im. In a renewal
   * equation it must fall to 0 as im grows; elsewhere it may be infinite.
   */
  default double bound(double re, double im) {
    return Double.POSITIVE_INFINITY;
  }
}
