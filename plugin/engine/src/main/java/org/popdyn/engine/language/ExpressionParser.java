package org.popdyn.engine.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.term.Op;

/**
 * Reads one expression. From loosest to tightest: or, and, not, comparisons, + -, * /, signs, ^.
 */
final class ExpressionParser {
  private static final Map<String, Op> OR = Map.of("or", Op.OR);
  private static final Map<String, Op> AND = Map.of("and", Op.AND);
  private static final Map<String, Op> SUM = Map.of("+", Op.ADD, "-", Op.SUBTRACT);
  private static final Map<String, Op> PRODUCT = Map.of("*", Op.MULTIPLY, "/", Op.DIVIDE);
  private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

  private final Tokens tokens;
  private int depth;

  private ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Reads an expression, and notes the whole of its text. */
  static Statement.Value value(Tokens tokens) {
    Span start = tokens.peek().span();
    Expression expression = new ExpressionParser(tokens).expression();
    return new Statement.Value(expression, start.through(tokens.previous().span()), null);
  }

  /** The same, with a window of ages if one follows. */
  static Statement.Value windowed(Tokens tokens) {
    Statement.Value value = value(tokens);
    Span start = tokens.peek().span();
    Statement.Value from = tokens.skipAgeAfter("from") ? value(tokens) : null;
    boolean ends = tokens.skipAgeAfter("to") || (from != null && tokens.skipWord("to"));
    Statement.Value to = ends ? value(tokens) : null;
    return from == null && to == null
        ? value
        : new Statement.Value(
            value.expression(),
            value.span(),
            new Statement.Window(from, to, start.through(tokens.previous().span())));
  }

  private Expression expression() {
    return chain(OR, () -> chain(AND, this::negation));
  }

  private Expression negation() {
    Token first = tokens.peek();
    return tokens.skip("not") ? operation(Op.NOT, first, nested(this::negation)) : comparison();
  }

  private Expression comparison() {
    Expression left = sum();
    if (!COMPARISONS.contains(tokens.peek().word())) {
      return left;
    }
    Token sign = tokens.take();
    Expression right = sum();
    if (COMPARISONS.contains(tokens.peek().word())) {
      throw new ModelTextException(
          tokens.peek().span(), "comparisons cannot be chained. Write a < b and b < c.");
    }
    return switch (sign.text()) {
      case "<" -> operation(Op.LESS, sign, left, right);
      case "<=" -> operation(Op.AT_MOST, sign, left, right);
      case ">" -> operation(Op.LESS, sign, right, left);
      case ">=" -> operation(Op.AT_MOST, sign, right, left);
      case "==" -> operation(Op.EQUAL, sign, left, right);
      default -> operation(Op.NOT, sign, operation(Op.EQUAL, sign, left, right));
    };
  }

  private Expression sum() {
    return chain(SUM, () -> chain(PRODUCT, this::signed));
  }

  private Expression signed() {
    Token first = tokens.peek();
    if (tokens.skip("-")) {
      return operation(Op.NEGATE, first, nested(this::signed));
    }
    if (tokens.skip("+")) {
      return nested(this::signed);
    }
    Expression base = primary();
    Token sign = tokens.peek();
    if (sign.isPower()) {
      return operation(Op.POWER, sign, base, raised(tokens.take()));
    }
    return tokens.skip("^") ? operation(Op.POWER, sign, base, nested(this::signed)) : base;
  }

  private static Expression raised(Token power) {
    String size = power.text().replaceFirst("^[-+]", "");
    Expression exponent =
        Character.isDigit(size.charAt(0))
            ? literal(new Token(Token.Type.NUMBER, size, power.span()))
            : new Expression.Name(new Token(Token.Type.NAME, size, power.span()));
    return power.text().startsWith("-") ? operation(Op.NEGATE, power, exponent) : exponent;
  }

  private static Expression literal(Token number) {
    double value = Numbers.parse(number.text());
    if (Double.isNaN(value)) {
      throw new ModelTextException(number.span(), number.quoted() + " is too large a number.");
    }
    return new Expression.Literal(value, number.span());
  }

  private Expression primary() {
    Token token = tokens.peek();
    if (token.type() == Token.Type.NUMBER) {
      return literal(tokens.take());
    }
    if (token.type() == Token.Type.DATE) {
      return new Expression.Date(Tokens.date(tokens.take()), token.span());
    }
    if (tokens.skip("(")) {
      Expression inner = nested(this::expression);
      close(token);
      return inner;
    }
    boolean nextStatement =
        token.span().line() > tokens.previous().span().line()
            && (tokens.peek(1).isName() || tokens.peek(1).is("'"));
    if (token.isEnd() || (token.isName() && nextStatement)) {
      throw Tokens.unfinished(tokens.previous());
    }
    if (!token.isName()) {
      throw tokens.unexpected("a number, a name or '('");
    }
    tokens.take();
    return tokens.peek().is("(") ? call(token) : new Expression.Name(token);
  }

  private Expression call(Token name) {
    Token bracket = tokens.take();
    List<Expression> arguments = new ArrayList<>();
    do {
      arguments.add(nested(this::expression));
    } while (tokens.skip(","));
    close(bracket);
    return new Expression.Call(name, arguments, name.span().through(tokens.previous().span()));
  }

  private void close(Token bracket) {
    Token found = tokens.peek();
    if (!found.is(")")
        && (found.isEnd() || found.span().line() > tokens.previous().span().line())) {
      throw new ModelTextException(bracket.span(), "this bracket is never closed.");
    }
    tokens.expect(")");
  }

  private Expression chain(Map<String, Op> signs, Supplier<Expression> operand) {
    Span start = tokens.peek().span();
    List<Op> ops = new ArrayList<>();
    List<Expression> parts = new ArrayList<>(List.of(operand.get()));
    for (Op op = signs.get(tokens.peek().word());
        op != null;
        op = signs.get(tokens.peek().word())) {
      tokens.take();
      ops.add(op);
      parts.add(operand.get());
    }
    return ops.isEmpty()
        ? parts.get(0)
        : new Expression.Chain(ops, parts, start.through(tokens.previous().span()));
  }

  private Expression nested(Supplier<Expression> inner) {
    if (++depth > Limits.NESTING) {
      throw new ModelTextException(
          tokens.previous().span(),
          "the expression is nested more than 200 deep, which is the limit. Name its parts with let.");
    }
    Expression expression = inner.get();
    depth--;
    return expression;
  }

  private static Expression operation(Op op, Token sign, Expression... operands) {
    return new Expression.Operation(op, List.of(operands), sign.span());
  }
}
