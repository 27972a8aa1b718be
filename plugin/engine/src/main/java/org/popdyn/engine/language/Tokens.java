package org.popdyn.engine.language;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.term.Op;

/** A place in the tokens of one statement, and the wording of syntax errors. */
final class Tokens {
  private final List<Token> tokens;
  private int position;

  /** A cursor over a statement's tokens, of which the last is its end. */
  Tokens(List<Token> tokens) {
    this.tokens = tokens;
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  Token previous() {
    return tokens.get(Math.max(0, position - 1));
  }

  Token take() {
    Token token = peek();
    position++;
    return token;
  }

  boolean skip(String sign) {
    boolean found = peek().is(sign);
    position += found ? 1 : 0;
    return found;
  }

  /** Passes a word such as from, which is one only in its place. */
  boolean skipWord(String word) {
    boolean found = peek().isName() && peek().word().equals(word);
    position += found ? 1 : 0;
    return found;
  }

  /** Passes {@code from age} or {@code to age}. */
  boolean skipAgeAfter(String word) {
    return peek(1).word().equals("age") && skipWord(word) && skipWord("age");
  }

  /** Passes a word such as day or years, and gives its unit; null if none follows. */
  @Nullable ChronoUnit skipUnit() {
    for (ChronoUnit unit :
        List.of(ChronoUnit.DAYS, ChronoUnit.WEEKS, ChronoUnit.MONTHS, ChronoUnit.YEARS)) {
      String plural = unit.name().toLowerCase(Locale.ROOT);
      if (skipWord(plural) || skipWord(plural.substring(0, plural.length() - 1))) {
        return unit;
      }
    }
    return null;
  }

  /** Passes += or -=, and gives its operation; null if neither follows. */
  @Nullable Op skipIncrement() {
    if (!peek(1).is("=") || !(peek().is("+") || peek().is("-"))) {
      return null;
    }
    Op op = take().is("+") ? Op.ADD : Op.SUBTRACT;
    take();
    return op;
  }

  /** The date that a date token spells. */
  static LocalDate date(Token token) {
    int[] parts = Arrays.stream(token.text().split("-")).mapToInt(Integer::parseInt).toArray();
    try {
      return LocalDate.of(parts[0], parts[1], parts[2]);
    } catch (DateTimeException e) {
      throw new ModelTextException(
          token.span(),
          token.quoted() + " is not a date. Write year-month-day, or put spaces round a minus.");
    }
  }

  void expect(String sign) {
    if (!skip(sign)) {
      throw unexpected("'" + sign + "'");
    }
  }

  Token name() {
    if (peek().type() == Token.Type.NUMBER && !previous().is(",")) {
      throw new ModelTextException(
          peek().span(),
          "a name must begin with a letter, as in age"
              + peek().text()
              + ". Any other goes in backticks: "
              + Spelling.of(peek().text()));
    }
    if (!peek().isName()) {
      throw unexpected("a name");
    }
    return take();
  }

  ModelTextException unexpected(String wanted) {
    Token found = peek();
    Token before = previous();
    return new ModelTextException(
        found.span(),
        "expected " + wanted + " but found " + found.quoted() + "." + advice(before, found));
  }

  /** For a line that ends in an operator by mistake, and so runs into the next statement. */
  static ModelTextException unfinished(Token operator) {
    return new ModelTextException(
        operator.span(), "something is missing after " + operator.quoted() + ".");
  }

  private String advice(Token before, Token found) {
    boolean afterValue =
        before.isName() || before.type() == Token.Type.NUMBER || before.is(")") || before.isPower();
    if (found.isPower()) {
      return before.isName()
          ? " A name cannot hold a power: write sigma2 for σ²."
          : " Write this power with ^, as in x^(2 * n) or x^0.5.";
    }
    if (before.isPower() && found.is("(")) {
      return " Write * to multiply. The power of a function or of an earlier value comes last, as in sin(x)².";
    }
    if (before.isPower() && found.is("^")) {
      return " Use brackets, as in (x²)^3.";
    }
    if (before.type() == Token.Type.NUMBER && found.word().matches("\\d{3}(\\.\\d*)?")) {
      return " Write a number without spaces, as in 10000, and * to multiply.";
    }
    if ((found.is(",") && peek(1).type() == Token.Type.NUMBER)
        || (before.is(",") && found.type() == Token.Type.NUMBER)) {
      return " Write decimals with a point, as in 0.5, and no separator for thousands.";
    }
    if (found.is("'")) {
      return " A rate of change cannot be used in an expression, so equations of neutral type cannot be solved.";
    }
    if (before.is("'") && found.is("(")) {
      return " Leave out the time, as in N' = ...";
    }
    if (afterValue && List.of("from", "to").contains(found.word())) {
      return " A birth, death, init or event line can end in ages, as in: from age 2 to 5";
    }
    if (afterValue && (found.isName() || found.is("(") || found.type() == Token.Type.NUMBER)) {
      return " Write * to multiply.";
    }
    return switch (found.word()) {
      case "*" -> before.is("*") ? " Write ^ for a power." : "";
      case "=" -> " Write == to compare, and each statement on a line of its own.";
      case ")" -> afterValue ? " This bracket was never opened." : "";
      default -> Strays.advice(found.word());
    };
  }
}
