package org.popdyn.engine.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.term.Op;

/**
 * Reads one expression. From loosest to tightest: or, and, not, comparisons, + -, * /, signs, ^.
 */
final class ExpressionParser {
  private static final Map<String, Op> CHAINED =
      Map.of(
          "or",
          Op.OR,
          "and",
          Op.AND,
          "+",
          Op.ADD,
          "-",
          Op.SUBTRACT,
          "*",
          Op.MULTIPLY,
          "/",
          Op.DIVIDE);

  /** From loosest to tightest. */
  private enum Rank {
    OR,
    AND,
    COMPARISON,
    SUM,
    PRODUCT,
    OPERAND;

    /** The rank of a sign between two operands; null for any other token. */
    static @Nullable Rank of(Token sign) {
      return switch (sign.word()) {
        case "or" -> OR;
        case "and" -> AND;
        case "<", "<=", ">", ">=", "==", "!=" -> COMPARISON;
        case "+", "-" -> SUM;
        case "*", "/" -> PRODUCT;
        default -> null;
      };
    }
  }

  /** Operands of one rank, each with the sign after it, that wait for their last operand. */
  private record Open(Rank rank, Span start, List<Expression> parts, List<Token> signs) {}

  private final Tokens tokens;
  private int depth;

  private ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Reads an expression, and notes the whole of its text. */
  static Statement.Value value(Tokens tokens) {
    Span start = tokens.peek().span();
    Expression expression = new ExpressionParser(tokens).from(Rank.OR);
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

  /**
   * An expression with no looser sign than those of a rank. Only what counts as nesting recurs, so
   * that the deepest expression needs a small part of an ordinary stack.
   */
  private Expression from(Rank loosest) {
    Deque<Open> open = new ArrayDeque<>();
    boolean mayNegate = loosest != Rank.OPERAND;
    while (true) {
      Token first = tokens.peek();
      Span start = first.span();
      Expression operand =
          mayNegate && tokens.skip("not")
              ? operation(Op.NOT, first, nested(Rank.COMPARISON))
              : signed();
      Rank rank = Rank.of(tokens.peek());
      while (!open.isEmpty() && (rank == null || rank.compareTo(open.getFirst().rank()) < 0)) {
        start = open.getFirst().start();
        operand = closed(open.pop(), operand);
      }
      if (rank == null || rank.compareTo(loosest) < 0) {
        return operand;
      }
      if (open.isEmpty() || open.getFirst().rank() != rank) {
        open.push(new Open(rank, start, new ArrayList<>(), new ArrayList<>()));
      } else if (rank == Rank.COMPARISON) {
        throw new ModelTextException(
            tokens.peek().span(), "comparisons cannot be chained. Write a < b and b < c.");
      }
      open.getFirst().parts().add(operand);
      open.getFirst().signs().add(tokens.take());
      mayNegate = rank.compareTo(Rank.AND) <= 0;
    }
  }

  private Expression closed(Open open, Expression last) {
    if (open.rank() == Rank.COMPARISON) {
      return comparison(open.parts().get(0), open.signs().get(0), last);
    }
    open.parts().add(last);
    List<Op> ops =
        open.signs().stream().map(sign -> requireNonNull(CHAINED.get(sign.text()))).toList();
    return new Expression.Chain(ops, open.parts(), open.start().through(tokens.previous().span()));
  }

  private static Expression comparison(Expression left, Token sign, Expression right) {
    return switch (sign.text()) {
      case "<" -> operation(Op.LESS, sign, left, right);
      case "<=" -> operation(Op.AT_MOST, sign, left, right);
      case ">" -> operation(Op.LESS, sign, right, left);
      case ">=" -> operation(Op.AT_MOST, sign, right, left);
      case "==" -> operation(Op.EQUAL, sign, left, right);
      default -> operation(Op.NOT, sign, operation(Op.EQUAL, sign, left, right));
    };
  }

  private Expression signed() {
    Token first = tokens.peek();
    if (tokens.skip("-")) {
      return operation(Op.NEGATE, first, nested(Rank.OPERAND));
    }
    if (tokens.skip("+")) {
      return nested(Rank.OPERAND);
    }
    Expression base = primary();
    Token sign = tokens.peek();
    if (sign.isPower()) {
      return operation(Op.POWER, sign, base, raised(tokens.take()));
    }
    return tokens.skip("^") ? operation(Op.POWER, sign, base, nested(Rank.OPERAND)) : base;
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
      Expression inner = nested(Rank.OR);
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
      arguments.add(nested(Rank.OR));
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

  private Expression nested(Rank loosest) {
    if (++depth > Limits.NESTING) {
      throw new ModelTextException(
          tokens.previous().span(),
          "the expression is nested more than 200 deep, which is the limit. Name its parts with let.");
    }
    Expression expression = from(loosest);
    depth--;
    return expression;
  }

  private static Expression operation(Op op, Token sign, Expression... operands) {
    return new Expression.Operation(op, List.of(operands), sign.span());
  }
}
