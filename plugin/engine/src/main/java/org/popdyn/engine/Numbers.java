package org.popdyn.engine;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people write them, the same in every locale. */
public final class Numbers {
  /** The golden ratio less 1. Its multiples keep in step with no period. */
  public static final double GOLDEN = 0.6180339887498949;

  private static final int BRIEF = 7;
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
    return brief(value, BRIEF);
  }

  /** The same to other digits. */
  public static String brief(double value, int digits) {
    return exact(significant(value, digits));
  }

  /** The value rounded to some significant digits, or itself if it is not finite. */
  public static double significant(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** Whether a ratio is a whole number above 0, but for rounding. */
  public static boolean isWholeRatio(double ratio) {
    return Math.abs(ratio - Math.rint(ratio)) < 1e-9 * ratio;
  }

  /** The smallest of 1, 2 or 5 times a power of ten that is at least this positive number. */
  public static BigDecimal roundStep(double least) {
    for (int exponent = (int) Math.floor(Math.log10(Math.max(least, Double.MIN_NORMAL)));
        ;
        exponent++) {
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
    double value = isDecimal(plain) ? Double.parseDouble(plain) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Every cell of a table passes through here, and a pattern takes longer than the parsing. */
  private static boolean isDecimal(String text) {
    int begin = after(text, 0, "+-");
    int point = afterDigits(text, begin);
    int fraction = after(text, point, ".");
    int end = afterDigits(text, fraction);
    if (point == begin && end == fraction) {
      return false;
    }
    int mark = after(text, end, "eE");
    int exponent = after(text, mark, "+-");
    return end == text.length()
        || (mark > end && exponent < text.length() && afterDigits(text, exponent) == text.length());
  }

  /** The place after at most one character of a kind. */
  private static int after(String text, int begin, String kind) {
    return begin < text.length() && kind.indexOf(text.charAt(begin)) >= 0 ? begin + 1 : begin;
  }

  private static int afterDigits(String text, int begin) {
    int end = begin;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
