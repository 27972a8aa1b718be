package org.popdyn.engine.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Typography;
import org.popdyn.engine.language.Spelling;

/**
 * One typed expression. It is a single line with balanced brackets, and has no comment and no comma
 * outside them, so that in model text it can be nothing but one expression.
 */
public final class Query {
  private static final Pattern LABEL = Pattern.compile("(" + Spelling.NAME + ")\\h*+=(?!=)");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\p{L}\\p{M}\\d_.])\\d++,\\d");

  private final String text;
  private final String column;
  private final int start;

  private Query(String text) {
    this.text = text;
    Matcher label = LABEL.matcher(text);
    boolean labelled = label.lookingAt();
    column = labelled ? Spelling.read(label.group(1)) : text;
    start = labelled ? label.end() : 0;
    String signs = signsOf(text);
    if (signs.indexOf('#') >= 0) {
      throw fault(signs.indexOf('#'), "an expression cannot hold a comment.");
    }
    int depth = 0;
    int outermost = 0;
    for (int i = 0; i < text.length(); i++) {
      if (signs.charAt(i) == '(' && depth++ == 0) {
        outermost = i;
      } else if (signs.charAt(i) == ')' && --depth < 0) {
        throw fault(i, "this bracket was never opened.");
      }
    }
    if (depth > 0) {
      throw fault(outermost, "this bracket is never closed.");
    }
  }

  /** The expressions in a list. Semicolons, line ends and commas outside brackets separate them. */
  public static List<Query> list(String text) {
    List<Query> queries = new ArrayList<>();
    String signs = signsOf(text);
    int first = 0;
    int depth = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? signs.charAt(i) : '\n';
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == '\n' || c == '\r' || (depth <= 0 && (c == ',' || c == ';'))) {
        refuseDecimalComma(signs, first, i);
        String item = text.substring(first, i).strip();
        if (!item.isEmpty()) {
          queries.add(new Query(item));
        }
        first = i + 1;
        depth = 0;
      }
    }
    return List.copyOf(queries);
  }

  /** The text with its names masked, and each bracket, comma and line break as it is typed. */
  private static String signsOf(String text) {
    char[] signs =
        Spelling.masked(text).replaceAll("[\\x0B\\x85\\u2028\\u2029]", "\n").toCharArray();
    for (int i = 0; i < signs.length; i++) {
      String sign = Typography.sign(signs[i]);
      signs[i] = sign == null ? signs[i] : sign.charAt(0);
    }
    return new String(signs);
  }

  /** Otherwise 0,5 * N would quietly give the two columns 0 and 5 * N. */
  private static void refuseDecimalComma(String text, int first, int separator) {
    Matcher found =
        DECIMAL_COMMA.matcher(text).region(first, Math.min(text.length(), separator + 2));
    while (found.find()) {
      if (found.end() == separator + 2) {
        throw new BadInputException(
            Names.quote(found.group())
                + " has a comma between digits. Write decimals with a point, as in 0.5, and put a space after a comma that separates two expressions.");
      }
    }
  }

  /** The name before an equals sign, or else the whole text. */
  public String column() {
    return column;
  }

  boolean isLabelled() {
    return start > 0;
  }

  String text() {
    return text;
  }

  /** Where the expression itself begins in the text. */
  int start() {
    return start;
  }

  /** A place in the text as it opens a message. */
  String place(int offset) {
    return "In "
        + Names.quote(text)
        + (offset < text.length() ? ", at character " + (offset + 1) : ", at the end");
  }

  BadQueryException fault(int offset, String cause) {
    return new BadQueryException(place(offset) + ": " + cause);
  }
}
