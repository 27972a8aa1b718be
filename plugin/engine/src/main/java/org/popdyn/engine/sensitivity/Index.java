package org.popdyn.engine.sensitivity;

import java.util.function.DoubleUnaryOperator;

/** An estimate from samples, with its interval. */
public record Index(double value, double lower, double upper) {
  static final Index NONE = new Index(Double.NaN, Double.NaN, Double.NaN);

  /**
   * That of a number which lies between 0 and a limit. The estimate and its ends are held to those.
   */
  static Index around(double value, double reach, double most) {
    DoubleUnaryOperator held = x -> Math.max(0, Math.min(most, x));
    return new Index(
        held.applyAsDouble(value),
        held.applyAsDouble(value - reach),
        held.applyAsDouble(value + reach));
  }
}
