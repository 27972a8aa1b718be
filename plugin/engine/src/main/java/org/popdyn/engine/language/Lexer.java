package org.popdyn.engine.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits model text into tokens, and decides where each statement ends. */
final class Lexer {
  private static final List<String> SIGNS =
      List.of(
          "->", "<=", ">=", "==", "!=", "+", "-", "*", "/", "^", "<", ">", "=", ",", "(", ")", "'",
          ":");
  private static final Set<String> WORD_SIGNS = Set.of("and", "or", "not");

  /** What word processors and papers print for our signs. */
  private static final Map<Character, String> TYPOGRAPHIC =
      Map.ofEntries(
          Map.entry('−', "-"),
          Map.entry('–', "-"),
          Map.entry('×', "*"),
          Map.entry('·', "*"),
          Map.entry('⋅', "*"),
          Map.entry('′', "'"),
          Map.entry('’', "'"),
          Map.entry('→', "->"),
          Map.entry('≤', "<="),
          Map.entry('≥', ">="),
          Map.entry('≠', "!="));

  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d?-\\d\\d?(?![\\d.eE])");

  /** The other ways to write a date or a month, which also spell arithmetic. */
  private static final Pattern DATE_LIKE =
      Pattern.compile(
          "(?:YEAR/DAY/DAY|DAY[-/]DAY[-/]YEAR|YEAR-(?:0[1-9]|1[0-2])|YEAR/0[1-9]|0[1-9][-/]YEAR)(?![\\d.eE])"
              .replace("YEAR", "(?:1[6-9]|2[0-2])\\d\\d")
              .replace("DAY", "[0-3]?\\d"));

  private static final Pattern CALENDAR =
      Pattern.compile("(?m)^[\\h\\uFEFF]*+calendar\\h++(day|week|month|year)");
  private static final Pattern SKIPPED = Pattern.compile("[\\h\\f\\uFEFF]++|#[^\\r\\n]*+");

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private final List<Token> falseDates = new ArrayList<>();
  private final boolean dates;
  private int position;
  private int line = 1;
  private int lineStart;
  private int openBrackets;

  private Lexer(String text) {
    this.text = text;
    dates = CALENDAR.matcher(text).find();
  }

  /**
   * The tokens of a text. Each statement, the last too, is followed by one end token.
   *
   * @param falseDates what looks like a date, but is arithmetic by its form or for want of a
   *     calendar
   */
  record Result(List<Token> tokens, List<Token> falseDates) {}

  static Result read(String text) {
    Lexer lexer = new Lexer(text);
    while (lexer.position < text.length()) {
      lexer.next();
    }
    lexer.endStatement();
    return new Result(lexer.tokens, lexer.falseDates);
  }

  private void next() {
    char c = text.charAt(position);
    if (c == '\n' || c == '\r') {
      if (openBrackets == 0 && !endsInOperator()) {
        endStatement();
      }
      position += text.startsWith("\r\n", position) ? 2 : 1;
      line++;
      lineStart = position;
      return;
    }
    String skipped = match(SKIPPED);
    String number = match(NUMBER);
    String name = match(Spelling.PLAIN);
    String date = number.length() == 4 ? match(DATE) : "";
    if (!skipped.isEmpty()) {
      position += skipped.length();
    } else if (dates && !date.isEmpty()) {
      add(Token.Type.DATE, date, date.length());
    } else if (!number.isEmpty()) {
      String falseDate = date.isEmpty() ? match(DATE_LIKE) : date;
      add(Token.Type.NUMBER, number, number.length());
      if (!falseDate.isEmpty()) {
        falseDates.add(new Token(Token.Type.DATE, falseDate, tokens.get(tokens.size() - 1).span()));
      }
    } else if (!name.isEmpty()) {
      add(WORD_SIGNS.contains(name) ? Token.Type.SIGN : Token.Type.NAME, name, name.length());
    } else if (c == '`') {
      quotedName();
    } else {
      sign(c);
    }
  }

  private void quotedName() {
    String quoted = match(Spelling.QUOTED);
    if (quoted.isEmpty()) {
      throw new ModelTextException(span(1), "this backtick is never closed.");
    }
    int length = quoted.length();
    add(Token.Type.QUOTED, Spelling.read(quoted.substring(1, length - 1), span(length)), length);
  }

  private void sign(char first) {
    for (String sign : SIGNS) {
      if (text.startsWith(sign, position)) {
        openBrackets = Math.max(0, openBrackets + (first == '(' ? 1 : first == ')' ? -1 : 0));
        add(Token.Type.SIGN, sign, sign.length());
        return;
      }
    }
    String plain = TYPOGRAPHIC.get(first);
    if (plain != null) {
      add(Token.Type.SIGN, plain, 1);
    } else {
      String stray = Character.toString(text.codePointAt(position));
      add(Token.Type.STRAY, stray, stray.length());
    }
  }

  private String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    return matcher.lookingAt() ? matcher.group() : "";
  }

  private boolean endsInOperator() {
    Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    return last != null && last.type() == Token.Type.SIGN && !last.is(")") && !last.is("'");
  }

  /** The end token stands right behind the statement, not behind its comment. */
  private void endStatement() {
    if (!tokens.isEmpty() && !tokens.get(tokens.size() - 1).isEnd()) {
      Span last = tokens.get(tokens.size() - 1).span();
      Span end =
          new Span(last.end(), last.end(), last.line(), last.column() + last.end() - last.start());
      tokens.add(new Token(Token.Type.END_OF_STATEMENT, "", end));
    }
  }

  private void add(Token.Type type, String spelling, int length) {
    tokens.add(new Token(type, spelling, span(length)));
    position += length;
  }

  private Span span(int length) {
    return new Span(position, position + length, line, position - lineStart + 1);
  }
}
