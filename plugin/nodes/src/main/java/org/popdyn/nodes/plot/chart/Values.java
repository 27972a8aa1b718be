package org.popdyn.nodes.plot.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.popdyn.engine.Numbers;

/** Writes the value of an arrow or a cell. */
final class Values {
  private Values() {}

  /** A label. Zeros at its end show that it was rounded, so 0.9996 does not pass for 1. */
  static String label(double value, int digits) {
    if (Double.isNaN(value)) {
      return "?";
    }
    double size = Math.abs(value);
    boolean powers = size < 1e-4 || size >= 1e6;
    // Twelve digits shed the noise of arithmetic.
    BigDecimal exact = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
    int kept =
        powers ? Math.max(1, digits - 1) : Math.max(digits, exact.precision() - exact.scale());
    return Ticks.label(exact.round(new MathContext(kept, RoundingMode.HALF_UP)), powers);
  }

  /** The value for a tool tip. */
  static String full(double value) {
    return Double.isNaN(value) ? "missing" : Numbers.brief(value);
  }
}
