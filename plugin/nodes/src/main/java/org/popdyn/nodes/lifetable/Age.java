package org.popdyn.nodes.lifetable;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;

/**
 * The age at which a class begins.
 *
 * @param open whether it is marked as having no end, as in 10+
 */
record Age(double from, boolean open) {
  private static final String NUMBER = "(\\d++(?:\\.\\d++)?+)";
  private static final Pattern RANGE = Pattern.compile(NUMBER + "(?:[-\u2013]|to)" + NUMBER);
  private static final Pattern OPEN = Pattern.compile(NUMBER + "\\+|(?:>=|\u2265)" + NUMBER);
  private static final Pattern YOUNGEST = Pattern.compile("<" + NUMBER);

  /** Reads 3, 5-9, 10+ or the like; null if the cell holds no age. */
  static @Nullable Age of(Entry entry) {
    double number = entry.number(Heading.AGE);
    if (number >= 0 && Double.isFinite(number)) {
      return new Age(Math.abs(number), false);
    }
    String text = entry.text(Heading.AGE).replaceAll("\\h", "");
    Matcher range = RANGE.matcher(text);
    if (range.matches()) {
      return new Age(Numbers.parse(range.group(1)), false);
    }
    Matcher open = OPEN.matcher(text);
    if (open.matches()) {
      return new Age(Numbers.parse(open.group(open.group(1) == null ? 2 : 1)), true);
    }
    return YOUNGEST.matcher(text).matches() ? new Age(0, false) : null;
  }

  /** The name of the stage that begins at an age. */
  static String stage(double age) {
    return "age" + Numbers.brief(age).replace('.', '_');
  }
}
