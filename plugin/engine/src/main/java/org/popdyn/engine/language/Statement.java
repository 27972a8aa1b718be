package org.popdyn.engine.language;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.term.Op;

/** A statement as it was written. A line with a comma-separated list gives one for each item. */
sealed interface Statement {
  /** What a {@link Definition} says about its name. */
  enum Kind {
    PARAM,
    LET,
    OUTPUT,
    SIZE,
    RATE,
    NEXT,
    INIT,
    HISTORY
  }

  /**
   * An expression with the whole of its text, which setting a value replaces.
   *
   * @param window the ages to which it is confined
   */
  record Value(Expression expression, Span span, @Nullable Window window) {}

  /** {@code from age 2 to 5}, or either half. */
  record Window(@Nullable Value from, @Nullable Value to, Span span) {}

  record Population(Token name, @Nullable Value lastAge) implements Statement {}

  /** What a {@link Vital} line is the rate of. */
  enum Effect {
    BIRTH,
    DEATH,
    HARVEST
  }

  /** A birth, death or harvest line; with an operation, one that adds to such a line. */
  record Vital(Effect effect, Token name, @Nullable Op op, Value rate) implements Statement {}

  record Definition(Kind kind, Token name, Value value) implements Statement {}

  /** {@code output name}, for something that is defined elsewhere. */
  record Shown(Token name) implements Statement {}

  record Start(Token keyword, Value value) implements Statement {}

  /** A require line, or if it is not strict an expect line. */
  record Condition(boolean strict, Value test) implements Statement {}

  record Input(Token name) implements Statement {}

  record Dated(Token keyword, Calendar calendar) implements Statement {}

  /** A new value for a state; with an operation, a value that is added or taken away. */
  record Change(Token name, @Nullable Op op, Value value) {}

  /** {@code N' += ...} or {@code N' -= ...}, beside the equation itself. */
  record Addition(Token name, Op op, Value value) implements Statement {}

  /**
   * An at, every or when line.
   *
   * @param heads the times, the period or the test
   * @param unit the word after a period
   * @param season the season that it follows
   */
  record Event(
      Token keyword,
      List<Value> heads,
      @Nullable ChronoUnit unit,
      @Nullable Value first,
      @Nullable Value last,
      @Nullable Token season,
      List<Change> changes)
      implements Statement {
    /** Whether a place lies between the keyword and the first change. */
    boolean timeHolds(Span place) {
      return keyword.span().start() < place.start()
          && place.start() < changes.get(0).name().span().start();
    }
  }

  record Stage(Token name) implements Statement {}

  /** A state that only events change, and that is no part of the population. */
  record Tally(Token name) implements Statement {}

  record Season(Token name) implements Statement {}

  /** A survive or breed line. */
  record Flow(boolean breeds, Token from, Token to, Value rate) implements Statement {}
}
