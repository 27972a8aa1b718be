package org.popdyn.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as people write them, the same in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
  private static final MathContext BRIEF = new MathContext(7);
  private static final int[] ROUND = {1, 2, 5};

  private Numbers() {}

  /** Text that reads back as exactly this value. Whole numbers have no decimal point. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    return text.indexOf('E') < 0 ? text : text.replace(".0E", "e").replace('E', 'e');
  }

  /** The value to seven significant digits, for messages. */
  public static String brief(double value) {
    return exact(Double.isFinite(value) ? new BigDecimal(value).round(BRIEF).doubleValue() : value);
  }

  /** The smallest of 1, 2 or 5 times a power of ten that is at least this positive number. */
  public static BigDecimal roundStep(double least) {
    for (int exponent = (int) Math.floor(Math.log10(least)); ; exponent++) {
      for (int digit : ROUND) {
        BigDecimal step = BigDecimal.valueOf(digit, -exponent);
        if (step.doubleValue() >= least) {
          return step;
        }
      }
    }
  }

  /**
   * The finite number that the text spells with a decimal point, or NaN if it spells none. Unlike
   * {@link Double#parseDouble} this does not take "1d", "0x1p3" or "Infinity".
   */
  public static double parse(String text) {
    String plain = text.strip().replace('\u2212', '-');
    double value = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
