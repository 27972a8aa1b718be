package org.popdyn.nodes.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.Typography;

/** The text of cells and headings, and the numbers that it spells. */
public final class CellText {
  private static final Pattern UNSEEN =
      Pattern.compile("[\\u200b\\u2060\\ufeff\\u00ad\\u200e\\u200f\\u202a-\\u202e\\x1a]");
  private static final Pattern SPACE = Pattern.compile("[\\h&&[^\\t]]");
  private static final String DASHES = "-" + Typography.DASHES;
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** No name is longer, and composing accents takes time by the square of their number. */
  private static final int LONGEST_NAME = 1000;

  /** No number that somebody grouped by thousands is longer. */
  private static final int LONGEST_GROUPED = 40;

  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([ ,.'\u2019])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

  private CellText() {}

  /**
   * Text with composed accents and plain spaces, and without what is invisible or stands round it.
   */
  public static String clean(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~' || text.charAt(i) == 0x1a) {
        String plain = SPACE.matcher(UNSEEN.matcher(text).replaceAll("")).replaceAll(" ").strip();
        return plain.length() > LONGEST_NAME
            ? plain
            : Normalizer.normalize(plain, Normalizer.Form.NFC);
      }
    }
    return text.strip();
  }

  /** Whether the text is just a dash, of any length. */
  public static boolean isDash(String text) {
    String plain = text.strip();
    return plain.equals("--") || (plain.length() == 1 && DASHES.contains(plain));
  }

  /** Whether the only mark in a number could as well separate thousands, as in 1,250. */
  public static boolean mayHoldThousands(String text) {
    // The pattern is slow, and most numbers have a digit where that mark would be.
    int mark = text.length() - ",000".length();
    return mark > 0
        && !Character.isDigit(text.charAt(mark))
        && THOUSANDS.matcher(withHyphen(text)).matches();
  }

  /**
   * The number in a part of a cell, where no other cell shows the decimal mark. A comma is one,
   * unless it could separate thousands. NaN if there is no number.
   */
  public static double number(String text) {
    return number(text, text.indexOf(',') >= 0 && !mayHoldThousands(text.strip()) ? ',' : '.');
  }

  /** The number that text spells with this decimal mark, or NaN. 80% is 0.8. */
  public static double number(String text, char mark) {
    String plain = withPoint(text.strip(), mark);
    if (!plain.endsWith("%")) {
      // A raised digit by itself may be the mark of a footnote.
      return plain.indexOf('\u00d7') > 0 ? Typography.number(plain) : Numbers.parse(plain);
    }
    String digits = plain.substring(0, plain.length() - 1).strip();
    double hundredfold = Numbers.parse(digits);
    // Moving the point gives the very number that 0.807 does, which dividing 80.7 need not.
    return Double.isNaN(hundredfold)
        ? hundredfold
        : BigDecimal.valueOf(hundredfold).movePointLeft(2).doubleValue();
  }

  /**
   * A number with a decimal point and a plain minus, and without separators for thousands. Text
   * that is no number with this mark does not become one.
   */
  public static String withPoint(String text, char mark) {
    String plain = withHyphen(text);
    if (plain.length() > "1,00".length()
        && plain.length() <= LONGEST_GROUPED
        && mayBeGrouped(plain, mark)) {
      Matcher grouped = GROUPED.matcher(plain);
      if (grouped.matches() && grouped.group(1).charAt(0) != mark) {
        plain = plain.replace(grouped.group(1), "");
      }
    }
    return mark == '.' ? plain : plain.replace('.', ';').replace(',', '.');
  }

  private static boolean mayBeGrouped(String text, char mark) {
    for (int i = 1; i <= "-100".length(); i++) {
      char c = text.charAt(i);
      if (c < '0' || c > '9') {
        return c != mark;
      }
    }
    return false;
  }

  private static String withHyphen(String text) {
    return !text.isEmpty() && DASHES.indexOf(text.charAt(0)) > 0 ? "-" + text.substring(1) : text;
  }
}
