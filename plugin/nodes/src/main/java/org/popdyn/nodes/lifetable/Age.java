package org.popdyn.nodes.lifetable;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;

/**
 * An age class as a cell gives it.
 *
 * @param to the end as it is written, or NaN
 * @param grain how far the next class begins after an end that is part of this one: 1 for 5-9, 0.1
 *     for 5-9.9, and 0 if the end cannot be part of it
 * @param open whether it is marked as having no end, as in 10+
 */
public record Age(double from, double to, double grain, boolean open) {
  private static final String NUMBER = "(\\d++(?:\\.\\d++)?+)";
  private static final Pattern RANGE = Pattern.compile(NUMBER + "(?:[-\u2013]|to)" + NUMBER);
  private static final Pattern OPEN = Pattern.compile(NUMBER + "\\+|(?:>=|\u2265)" + NUMBER);
  private static final Pattern YOUNGEST = Pattern.compile("<" + NUMBER);

  /** Reads 3, 5-9, 10+ or the like; null if the cell holds no age. */
  static @Nullable Age of(Entry entry, Heading column) {
    double number = entry.number(column);
    if (number >= 0 && Double.isFinite(number)) {
      return new Age(Math.abs(number), Double.NaN, 0, false);
    }
    return ofClass(entry.text(column));
  }

  /** Reads 5-9, 10+ or the like; null for anything else. */
  public static @Nullable Age ofClass(String written) {
    String text = written.replaceAll("\\h", "");
    Matcher range = RANGE.matcher(text);
    if (range.matches()) {
      double from = Numbers.parse(range.group(1));
      double to = Numbers.parse(range.group(2));
      double grain = new BigDecimal(range.group(2)).ulp().doubleValue();
      return to < from ? null : new Age(from, to, grain, false);
    }
    Matcher open = OPEN.matcher(text);
    if (open.matches()) {
      return new Age(Numbers.parse(open.group(open.group(1) == null ? 2 : 1)), Double.NaN, 0, true);
    }
    Matcher youngest = YOUNGEST.matcher(text);
    return youngest.matches() ? new Age(0, Numbers.parse(youngest.group(1)), 0, false) : null;
  }

  boolean hasEnd() {
    return !Double.isNaN(to);
  }

  /** The name of the stage that begins at an age. */
  static String stage(double age) {
    return "age" + Numbers.brief(age).replace('.', '_');
  }
}
