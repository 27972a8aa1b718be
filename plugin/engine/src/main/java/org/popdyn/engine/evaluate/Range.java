package org.popdyn.engine.evaluate;

import java.math.BigDecimal;
import java.math.MathContext;

/** Evenly spaced values, or values in even ratios, that begin and end exactly on the given ones. */
public record Range(double from, double to, int count, boolean log) {
  private static final MathContext TIDY = new MathContext(14);

  public Range {
    if (count < 2
        || !Double.isFinite(from)
        || !Double.isFinite(to)
        || (log && Math.min(from, to) <= 0)) {
      throw new IllegalArgumentException("No range has these ends");
    }
  }

  /** Counts in decimals, so that a third of the way from 0 to 0.9 is 0.3. */
  public double value(int index) {
    int last = count - 1;
    if (index == 0 || index == last) {
      return index == 0 ? from : to;
    }
    if (log) {
      double power =
          Math.pow(10, (Math.log10(from) * (last - index) + Math.log10(to) * index) / last);
      return BigDecimal.valueOf(Math.min(power, Math.max(from, to))).round(TIDY).doubleValue();
    }
    return BigDecimal.valueOf(from)
        .multiply(BigDecimal.valueOf(last - index))
        .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(index)))
        .divide(BigDecimal.valueOf(last), MathContext.DECIMAL128)
        .doubleValue();
  }
}
