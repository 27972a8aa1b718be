package org.popdyn.engine.language;

import java.time.LocalDate;
import java.util.List;
import org.popdyn.engine.language.term.Op;

/** An expression as it was written, with names and places. */
sealed interface Expression {
  /** The place to mark if the expression is wrong. */
  Span span();

  /** The expressions directly inside this one. */
  default List<Expression> parts() {
    return List.of();
  }

  record Literal(double value, Span span) implements Expression {}

  record Date(LocalDate date, Span span) implements Expression {}

  record Name(Token token) implements Expression {
    String name() {
      return token.text();
    }

    boolean isTime() {
      return token.word().equals("t");
    }

    @Override
    public Span span() {
      return token.span();
    }
  }

  /** A function, or a state or named expression at another time. */
  record Call(Token token, List<Expression> parts, Span span) implements Expression {
    String name() {
      return token.text();
    }
  }

  record Operation(Op op, List<Expression> parts, Span span) implements Expression {}

  /**
   * Operations of one rank, applied from the left: a + b - c. Keeping them in a list means that the
   * tree is never deeper than the brackets are.
   */
  record Chain(List<Op> ops, List<Expression> parts, Span span) implements Expression {}
}
