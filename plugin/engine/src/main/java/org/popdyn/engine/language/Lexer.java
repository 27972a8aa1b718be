package org.popdyn.engine.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Typography;

/** Splits model text into tokens, and decides where each statement ends. */
final class Lexer {
  private static final List<String> SIGNS =
      List.of(
          "->", "<=", ">=", "==", "!=", "+", "-", "*", "/", "^", "<", ">", "=", ",", "(", ")", "'",
          ":");
  private static final Set<String> WORD_SIGNS = Set.of("and", "or", "not");

  private static final String DASH = "[-" + Typography.DASHES + "]";
  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE](?:\\+|" + DASH + ")?+\\d++)?+");
  private static final Pattern DATE =
      Pattern.compile("\\d{4}-\\d\\d?-\\d\\d?(?![\\d.eE])".replace("-", DASH));

  private static final String RAISED_LETTERS = "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵝᵞᵟᶿᵠ";
  private static final Pattern POWER =
      Pattern.compile("[⁻⁺]?+(?:[" + Typography.RAISED_DIGITS + "]++|[" + RAISED_LETTERS + "])");

  /** Signs that Unicode counts as letters. They are signs unless the text defines such a name. */
  private static final Pattern LETTER_SIGN =
      Pattern.compile("[ˆ" + Typography.PRIMES + RAISED_LETTERS + "]");

  private static final Pattern PRIME =
      Pattern.compile("[\\h\\f\\uFEFF]*+['" + Typography.PRIMES + "]");
  private static final Pattern UNNAMEABLE = Pattern.compile("[₀-₉∆" + Typography.JOINERS + "]");

  /** What word processors break a line with. An editor shows no new line for them. */
  private static final String SOFT_BREAKS = "\u000b\u0085\u2028\u2029";

  private static final Pattern SWALLOWED =
      Pattern.compile("[" + SOFT_BREAKS + "]\\h*+[^\\h#" + SOFT_BREAKS + "]");

  /** The other ways to write a date or a month, which also spell arithmetic. */
  private static final Pattern DATE_LIKE =
      Pattern.compile(
          "(?:YEAR/DAY/DAY|DAY[/DASH]DAY[/DASH]YEAR|YEAR-1[0-2]|YEARDASH0[1-9]|YEAR/0[1-9]|0[1-9][/DASH]YEAR)(?![\\d.eE])"
              .replace("DASH", DASH)
              .replace("YEAR", "(?:1[6-9]|2[0-2])\\d\\d")
              .replace("DAY", "[0-3]?\\d"));

  private static final Pattern CALENDAR =
      Pattern.compile(
          "(?m)(?:^|\\x0B)[\\h" + Typography.INVISIBLE + "]*+calendar\\h++(day|week|month|year)");
  private static final Pattern SPACE = Pattern.compile("[\\h\\f" + Typography.INVISIBLE + "]++");
  private static final Pattern COMMENT = Pattern.compile("#[^\\r\\n]*+");

  private final String text;
  private final @Nullable OwnNames own;
  private final List<Token> tokens = new ArrayList<>();
  private final List<Token> falseDates = new ArrayList<>();
  private final List<Diagnostic> doubts = new ArrayList<>();
  private final boolean dates;
  private int position;
  private int line = 1;
  private int lineStart;
  private int openBrackets;

  /** The end of the word that is being read in pieces, as it has signs among its letters. */
  private int wordEnd;

  private Lexer(String text, @Nullable OwnNames own) {
    this.text = text;
    this.own = own;
    dates = CALENDAR.matcher(text).find();
    while (position < text.length()) {
      next();
    }
    endStatement();
  }

  /**
   * The tokens of a text. Each statement, the last too, is followed by one end token.
   *
   * @param falseDates what looks like a date, but is arithmetic by its form or for want of a
   *     calendar
   * @param doubts what a reader of the text would see otherwise
   */
  record Result(List<Token> tokens, List<Token> falseDates, List<Diagnostic> doubts) {}

  /** Text with other letters than the keyboard's is read again once its own names are known. */
  static Result read(String text) {
    Lexer lexer = new Lexer(text, null);
    if (!Typography.isAscii(text)) {
      OwnNames own = new OwnNames(lexer.tokens);
      lexer = new Lexer(text, own);
      lexer.doubts.addAll(own.twins());
    }
    return new Result(lexer.tokens, lexer.falseDates, lexer.doubts);
  }

  private void next() {
    char c = text.charAt(position);
    if (c == '\n' || c == '\r' || SOFT_BREAKS.indexOf(c) >= 0) {
      if (openBrackets == 0 && !endsInOperator()) {
        endStatement();
      }
      position += text.startsWith("\r\n", position) ? 2 : 1;
      if (c == '\n' || c == '\r') {
        line++;
        lineStart = position;
      }
    } else if (c == '#') {
      comment();
    } else if (c == '`') {
      quotedName();
    } else if (!space() && !number() && !word() && !power()) {
      sign(c);
    }
  }

  private boolean space() {
    int length = match(SPACE).length();
    position += length;
    return length > 0;
  }

  private void comment() {
    String comment = match(COMMENT);
    if (doubts.isEmpty() && SWALLOWED.matcher(comment).find()) {
      doubts.add(
          new Diagnostic(
              span(comment.length()),
              "this comment runs on past a word processor's line break. To end it there, press Enter."));
    }
    position += comment.length();
  }

  private boolean number() {
    String number = match(NUMBER);
    if (number.isEmpty()) {
      return false;
    }
    String date = number.length() == 4 ? match(DATE) : "";
    if (dates && !date.isEmpty()) {
      add(Token.Type.DATE, withHyphens(date), date.length());
      return true;
    }
    String falseDate = date.isEmpty() ? match(DATE_LIKE) : date;
    if (!falseDate.isEmpty()) {
      falseDates.add(new Token(Token.Type.DATE, falseDate, span(number.length())));
    }
    add(Token.Type.NUMBER, withHyphens(number), number.length());
    return true;
  }

  private static String withHyphens(String digits) {
    return Typography.isAscii(digits) ? digits : digits.replaceAll(DASH, "-");
  }

  private boolean word() {
    String word = wordHere();
    if (word.isEmpty()) {
      return false;
    }
    String name = own == null ? nameable(word) : own.meaningOf(nameable(word));
    add(WORD_SIGNS.contains(name) ? Token.Type.SIGN : Token.Type.NAME, name, word.length());
    return true;
  }

  /** The word that begins here, as far as the first sign in it. */
  private String wordHere() {
    if (position >= wordEnd) {
      String word = match(Spelling.WORD);
      if (Typography.isAscii(word)) {
        return word;
      }
      wordEnd = position + word.length();
      boolean opens = tokens.isEmpty() || tokens.get(tokens.size() - 1).isEnd();
      if (own == null ? (!opens || isBeforePrime()) : own.knows(nameable(word))) {
        return word;
      }
    }
    Matcher sign = LETTER_SIGN.matcher(text).region(position, wordEnd);
    return match(Spelling.WORD, sign.find() ? sign.start() : wordEnd);
  }

  private boolean isBeforePrime() {
    return PRIME.matcher(text).region(wordEnd, text.length()).lookingAt();
  }

  /** A name holds plain digits for subscripts, and nothing unseen. */
  private static String nameable(String word) {
    return Typography.isAscii(word)
        ? word
        : UNNAMEABLE.matcher(word).replaceAll(sign -> Typography.plainName(sign.group()));
  }

  private boolean power() {
    String power = match(POWER);
    if (!power.isEmpty()) {
      String lowered = Typography.lowered(power);
      int sign = lowered.startsWith("-") || lowered.startsWith("+") ? 1 : 0;
      String rest = lowered.substring(sign);
      add(
          Token.Type.POWER,
          lowered.substring(0, sign) + (own == null ? rest : own.meaningOf(rest)),
          power.length());
    }
    return !power.isEmpty();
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
        addSign(sign, sign.length());
        return;
      }
    }
    String plain = Typography.sign(first);
    if ("-".equals(plain) && text.startsWith(">", position + 1)) {
      addSign("->", 2);
    } else if (plain != null) {
      addSign(plain, 1);
    } else if (text.startsWith("√(", position)) {
      add(Token.Type.NAME, "sqrt", 1);
    } else {
      String stray = Character.toString(text.codePointAt(position));
      add(Token.Type.STRAY, stray, stray.length());
    }
  }

  private void addSign(String sign, int length) {
    openBrackets = Math.max(0, openBrackets + (sign.equals("(") ? 1 : sign.equals(")") ? -1 : 0));
    add(Token.Type.SIGN, sign, length);
  }

  private String match(Pattern pattern) {
    return match(pattern, text.length());
  }

  private String match(Pattern pattern, int end) {
    Matcher matcher = pattern.matcher(text).region(position, end);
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
