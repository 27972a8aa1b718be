package org.popdyn.engine.language;

/** A statement as it was written. A line with a comma-separated list gives one for each item. */
sealed interface Statement {
  /** What a {@link Definition} says about its name. */
  enum Kind {
    PARAM,
    LET,
    OUTPUT,
    RATE,
    NEXT,
    INIT,
    HISTORY
  }

  /** An expression with the whole of its text, which setting a value replaces. */
  record Value(Expression expression, Span span) {}

  record Definition(Kind kind, Token name, Value value) implements Statement {}

  /** {@code output name}, for something that is defined elsewhere. */
  record Shown(Token name) implements Statement {}

  record Start(Token keyword, Value value) implements Statement {}

  record Stage(Token name) implements Statement {}

  record Season(Token name) implements Statement {}

  /** A survive or breed line. */
  record Flow(boolean breeds, Token from, Token to, Value rate) implements Statement {}
}
