package org.popdyn.engine.language.term;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;

/**
 * Makes terms, sharing equal ones and folding constants. It may build on the terms of another
 * factory, as a derivative does. Not safe to share between threads; its terms are.
 */
public final class Terms {
  /** Delaying delayed expressions can double a model line by line, so the work is bounded. */
  private static final int MOST_REQUESTS = 3_000_000;

  /** Its multiples spread evenly over a hash table. */
  private static final int GOLDEN_SHARE = 0x61c88647;

  private final Pool made = new Pool();
  private final int firstHash = System.identityHashCode(this);
  private int requests;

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

  /** A state at any time. One that is a fixed delay ago becomes {@link #past}. */
  public Term pastAt(int state, Term time) {
    Term delay = fixedDelayOf(time);
    return delay == null ? make(Op.PAST_AT, 0, state, List.of(time)) : past(state, delay);
  }

  public Term table(Curve curve, Term time) {
    return make(new Term(Op.TABLE, 0, 0, List.of(time), null, curve, nextHash()));
  }

  /** The derivative of a table in its argument. */
  public Term slope(Term table) {
    return table(table.curve().slope(), table.argument(0));
  }

  public Term variable(int index) {
    return make(Op.VARIABLE, 0, index, List.of());
  }

  public Term integral(Term body, int variable, Term from, Term to) {
    if (body.nesting() >= Limits.NESTING) {
      throw new BadInputException(
          "With the names that they use written out, integrals are nested more than 200 deep, which is the limit.");
    }
    return make(new Term(Op.INTEGRAL, 0, variable, List.of(from, to), body, null, nextHash()));
  }

  public Term held(int index) {
    return make(Op.HELD, 0, index, List.of());
  }

  public Term recorded(Term place, int offset) {
    return make(Op.RECORDED, 0, offset, List.of(place));
  }

  /** A term like another, but with these arguments. An integral keeps its body. */
  public Term like(Term term, Term... arguments) {
    return switch (term.op()) {
      case TABLE -> table(term.curve(), arguments[0]);
      case INTEGRAL -> integral(term.body(), term.index(), arguments[0], arguments[1]);
      default ->
          term.op().isInput()
              ? make(term.op(), term.value(), term.index(), List.of(arguments))
              : apply(term.op(), arguments);
    };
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

  /** The value that a term had a fixed while ago. */
  public Term delayed(Term term, Term delay) {
    return substitute(
        term,
        input ->
            switch (input.op()) {
              case TIME -> apply(Op.SUBTRACT, input, delay);
              case STATE -> past(input.index(), delay);
              case PAST -> past(input.index(), apply(Op.ADD, delay, input.argument(0)));
              default -> input;
            });
  }

  /** The value that a term has at any time. */
  public Term at(Term term, Term time) {
    return substitute(
        term,
        input ->
            switch (input.op()) {
              case TIME -> time;
              case STATE -> pastAt(input.index(), time);
              case PAST -> pastAt(input.index(), apply(Op.SUBTRACT, time, input.argument(0)));
              default -> input;
            });
  }

  /** The integrand of an integral at one value of its variable. */
  public Term integrandAt(Term integral, Term value) {
    return substitute(
        integral.body(),
        input -> input.op() == Op.VARIABLE && input.index() == integral.index() ? value : input);
  }

  /**
   * A term with its time, states, past states and free variables replaced, within integrals too. A
   * time argument is rewritten before its state.
   */
  public Term substitute(Term root, UnaryOperator<Term> replaceInput) {
    return rewrite(
            List.of(root),
            (original, rebuilt) -> {
              if (original.op() == Op.INTEGRAL) {
                return withBody(rebuilt, replaceInput);
              }
              Term result = original.op().isInput() ? replaceInput.apply(rebuilt) : rebuilt;
              return result.op() == Op.PAST_AT
                  ? pastAt(result.index(), result.argument(0))
                  : result;
            })
        .get(0);
  }

  /**
   * Terms with each part that is not fixed replaced, from the inside out, but not within integrals.
   *
   * @param replace is given a part as it was, and with its arguments already replaced
   */
  public List<Term> rewrite(List<Term> roots, BinaryOperator<Term> replace) {
    List<Term> parts = Term.inOrder(roots, Term::isFixed);
    checkWork(requests + parts.size());
    Map<Term, Term> replaced = new HashMap<>();
    for (Term term : parts) {
      Term[] arguments = new Term[term.arguments().size()];
      Arrays.setAll(arguments, i -> replaced.getOrDefault(term.argument(i), term.argument(i)));
      replaced.put(term, replace.apply(term, like(term, arguments)));
    }
    return roots.stream().map(root -> replaced.getOrDefault(root, root)).toList();
  }

  private Term withBody(Term integral, UnaryOperator<Term> replaceInput) {
    int own = integral.index();
    Term body =
        substitute(
            integral.body(),
            input ->
                input.op() == Op.VARIABLE && input.index() == own
                    ? input
                    : replaceInput.apply(input));
    return integral(body, own, integral.argument(0), integral.argument(1));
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
    return make(new Term(op, value, index, arguments, null, null, nextHash()));
  }

  /** Most terms are hashed at once, and an object's own hash is slow to make. */
  private int nextHash() {
    return firstHash + requests * GOLDEN_SHARE;
  }

  private Term make(Term term) {
    checkWork(++requests);
    return made.share(term);
  }

  private static void checkWork(int requests) {
    if (requests > MOST_REQUESTS) {
      throw new BadInputException(
          "The model has more than 3 million operations once its delayed expressions are written"
              + " out, which is the limit.");
    }
  }
}
