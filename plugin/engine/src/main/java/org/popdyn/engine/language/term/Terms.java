package org.popdyn.engine.language.term;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;

/**
 * Makes terms, sharing equal ones and folding constants. It may build on the terms of another
 * factory, as a derivative does. Not safe to share between threads; its terms are.
 */
public final class Terms {
  /** Delaying delayed expressions can double a model line by line, so the work is bounded. */
  private static final int MOST_REQUESTS = 3_000_000;

  private final Map<Key, Term> made = new HashMap<>();
  private int requests;

  /** Compares a term by its content, where terms themselves compare by identity. */
  private static final class Key {
    private final Term term;

    Key(Term term) {
      this.term = term;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && term.op() == key.term.op()
          && Double.compare(term.value(), key.term.value()) == 0
          && term.index() == key.term.index()
          && term.arguments().equals(key.term.arguments());
    }

    @Override
    public int hashCode() {
      return Objects.hash(term.op(), term.value(), term.index(), term.arguments());
    }
  }

  public Term constant(double value) {
    return make(Op.CONSTANT, value, 0, List.of());
  }

  public Term parameter(int index) {
    return make(Op.PARAMETER, 0, index, List.of());
  }

  public Term time() {
    return make(Op.TIME, 0, 0, List.of());
  }

  public Term state(int index) {
    return make(Op.STATE, 0, index, List.of());
  }

  public Term past(int state, Term delay) {
    return make(Op.PAST, 0, state, List.of(delay));
  }

  public Term apply(Op op, Term... arguments) {
    double[] values = new double[3];
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i].op() != Op.CONSTANT) {
        return make(op, 0, 0, List.of(arguments));
      }
      values[i] = arguments[i].value();
    }
    return constant(op.apply(values[0], values[1], values[2]));
  }

  /** The value that a term had a while ago. */
  public Term delayed(Term term, Term delay) {
    return substitute(
        term,
        input ->
            switch (input.op()) {
              case TIME -> apply(Op.SUBTRACT, input, delay);
              case STATE -> past(input.index(), delay);
              default -> past(input.index(), apply(Op.ADD, delay, input.argument(0)));
            });
  }

  /**
   * A term with its time, states and past states replaced. A delay is rewritten before its state.
   */
  public Term substitute(Term root, UnaryOperator<Term> replaceInput) {
    Map<Term, Term> replaced = new HashMap<>();
    for (Term term : Term.inOrder(List.of(root), Term::isFixed)) {
      Term[] arguments = new Term[term.arguments().size()];
      Arrays.setAll(arguments, i -> replaced.getOrDefault(term.argument(i), term.argument(i)));
      replaced.put(
          term,
          term.op().isInput()
              ? replaceInput.apply(make(term.op(), 0, term.index(), List.of(arguments)))
              : apply(term.op(), arguments));
    }
    return replaced.getOrDefault(root, root);
  }

  /** The fixed delay d of a time of the form t - d, or null if the time has another form. */
  public @Nullable Term fixedDelayOf(Term time) {
    Term delay = constant(0);
    Term rest = time;
    while (rest.op() == Op.ADD || rest.op() == Op.SUBTRACT) {
      boolean adds = rest.op() == Op.ADD;
      int shift = adds && rest.argument(0).isFixed() ? 0 : 1;
      if (!rest.argument(shift).isFixed()) {
        return null;
      }
      delay = apply(adds ? Op.SUBTRACT : Op.ADD, delay, rest.argument(shift));
      rest = rest.argument(1 - shift);
    }
    return rest.op() == Op.TIME ? delay : null;
  }

  private Term make(Op op, double value, int index, List<Term> arguments) {
    if (++requests > MOST_REQUESTS) {
      throw new BadInputException(
          "The model has more than 3 million operations once its delayed expressions are written"
              + " out, which is the limit.");
    }
    return made.computeIfAbsent(new Key(new Term(op, value, index, arguments)), key -> key.term);
  }
}
