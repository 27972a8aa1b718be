package org.popdyn.engine.language;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.popdyn.engine.Typography;

/** How a name is written in model text: plainly, or in backticks with backslashes as in R. */
public final class Spelling {
  static final Pattern PLAIN = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*+");
  static final Pattern QUOTED = Pattern.compile("`(?:[^`\\\\\\r\\n]++|\\\\[^\\r\\n])*+`");

  /** A plain name as it may be pasted, with subscript digits or marks of no width. */
  static final Pattern WORD =
      Pattern.compile("[\\p{L}_∆][\\p{L}\\p{M}\\p{Nd}_∆₀-₉" + Typography.JOINERS + "]*+");

  /** A regular expression for a name in either spelling. */
  public static final String NAME = "(?:" + WORD.pattern() + "|" + QUOTED.pattern() + ")";

  /** Words that an expression would read as the time, a sign or a function of one argument. */
  private static final Set<String> TAKEN =
      Set.of("t", "and", "or", "not", "exp", "log", "sqrt", "sin", "cos", "tanh", "abs", "floor");

  private static final String ESCAPED = "`\\\n\r\t";
  private static final String ESCAPES = "`\\nrt";
  private static final Pattern CODE = Pattern.compile("u\\p{XDigit}{4}");
  private static final int CODE_LENGTH = 5;

  private Spelling() {}

  /**
   * Any name as model text must have it: plain where it can be, and always on one line, so that it
   * may also stand in a comment.
   */
  public static String of(String name) {
    if (PLAIN.matcher(name).matches() && !TAKEN.contains(name)) {
      return name;
    }
    StringBuilder text = new StringBuilder("`");
    for (int c : name.codePoints().toArray()) {
      int escape = ESCAPED.indexOf(c);
      if (escape >= 0) {
        text.append('\\').append(ESCAPES.charAt(escape));
      } else if (isUnprintable(c)) {
        text.append(String.format(Locale.ROOT, "\\u%04x", c));
      } else {
        text.appendCodePoint(c);
      }
    }
    return text.append('`').toString();
  }

  /** The name that a match of {@link #NAME} stands for. */
  public static String read(String written) {
    return written.startsWith("`")
        ? read(written.substring(1, written.length() - 1), new Span(0, written.length(), 1, 1))
        : written;
  }

  /** The text with all between backticks blanked, so that a sign in a name is not taken for one. */
  public static String masked(String text) {
    return QUOTED
        .matcher(text)
        .replaceAll(name -> "`" + "_".repeat(name.group().length() - 2) + "`");
  }

  /** The name that the text between two backticks stands for. */
  static String read(String quoted, Span span) {
    StringBuilder name = new StringBuilder();
    int place = 0;
    while (place < quoted.length()) {
      char c = quoted.charAt(place++);
      if (c != '\\') {
        name.append(c);
      } else if (ESCAPES.indexOf(quoted.charAt(place)) >= 0) {
        name.append(ESCAPED.charAt(ESCAPES.indexOf(quoted.charAt(place++))));
      } else if (CODE.matcher(quoted).region(place, quoted.length()).lookingAt()) {
        name.append((char) Integer.parseInt(quoted, place + 1, place + CODE_LENGTH, 16));
        place += CODE_LENGTH;
      } else {
        throw new ModelTextException(span, "write a backslash in a name twice: \\\\");
      }
    }
    if (name.isEmpty()) {
      throw new ModelTextException(span, "a name cannot be empty.");
    }
    return name.toString();
  }

  /** Whether sound model text has a name in backticks. Those in comments do not count. */
  public static boolean hasQuotedName(String text) {
    return text.indexOf('`') >= 0 && Lexer.read(text).tokens().stream().anyMatch(Token::isQuoted);
  }

  private static boolean isUnprintable(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SURROGATE ->
          true;
      default -> false;
    };
  }
}
