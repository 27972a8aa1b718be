package org.popdyn.engine.trajectory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Traces an undefined value to where it arose. If that is a table that is too short, a history or a
 * look into the future, it can say so; a fault in the arithmetic is left to the caller.
 */
public final class Cause {
  private static final int INTEGRAND_SAMPLES = 16;

  private final Equations equations;
  private final double time;
  private final double[] state;
  private final Past past;
  private final Evaluator evaluator = new Evaluator(this::input);

  private Cause(Equations equations, double time, double[] state, Past past) {
    this.equations = equations;
    this.time = time;
    this.state = state;
    this.past = past;
  }

  /** Refuses terms that are undefined at this time and state for one of those causes. */
  public static void requireNone(
      Equations equations, List<Term> roots, double time, double[] state, Past past) {
    roots.forEach(new Cause(equations, time, state, past)::trace);
  }

  /** The same for terms whose values are known, which costs next to nothing if they are finite. */
  public static void requireNone(
      Equations equations,
      List<Term> roots,
      double time,
      double[] state,
      Past past,
      double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        new Cause(equations, time, state, past).trace(roots.get(i));
      }
    }
  }

  /** The error for a history that is undefined at a time. */
  static BadInputException ofHistory(Equations equations, int state, double when, Past past) {
    Equations.State named = equations.states().get(state);
    requireNone(equations, List.of(named.history()), when, new double[0], past);
    return new BadInputException(
        "The history of "
            + Names.quote(named.name())
            + " is not a finite number at time "
            + Numbers.brief(when)
            + ". "
            + Undefined.ADVICE);
  }

  private void trace(Term root) {
    if (!isUndefined(root)) {
      return;
    }
    Term origin = root;
    for (Term part = root; part != null; part = undefinedArgument(part)) {
      origin = part;
    }
    switch (origin.op()) {
      case TABLE ->
          throw new BadInputException(
              origin.curve().complaint(evaluator.value(origin.argument(0))));
      case PAST -> refuse(origin.index(), time - evaluator.value(origin.argument(0)));
      case PAST_AT -> refuse(origin.index(), evaluator.value(origin.argument(0)));
      case INTEGRAL -> traceWithin(origin);
      default -> {}
    }
  }

  private @Nullable Term undefinedArgument(Term term) {
    if (term.op() == Op.CHOOSE && !isUndefined(term.argument(0))) {
      return term.argument(evaluator.value(term.argument(0)) == 0 ? 2 : 1);
    }
    return term.arguments().stream().filter(this::isUndefined).findFirst().orElse(null);
  }

  private void refuse(int index, double when) {
    if (when > time) {
      throw new BadInputException(
          "The delay with which "
              + Names.quote(equations.states().get(index).name())
              + " is read turns negative at time "
              + Numbers.brief(time)
              + ", so the model would need its own future. Keep the delay at 0 or more, as in max(0, delay).");
    }
    if (when <= Start.timeOf(equations)) {
      throw ofHistory(equations, index, when, past);
    }
  }

  private void traceWithin(Term integral) {
    double from = evaluator.value(integral.argument(0));
    double to = evaluator.value(integral.argument(1));
    Terms terms = new Terms();
    for (int i = 0; i <= INTEGRAND_SAMPLES; i++) {
      Term place = terms.constant(from + (to - from) * i / INTEGRAND_SAMPLES);
      trace(terms.integrandAt(integral, place));
    }
  }

  private boolean isUndefined(Term term) {
    return !Double.isFinite(evaluator.value(term));
  }

  private double input(Term term) {
    double first = term.op().arity() == 0 ? 0 : evaluator.value(term.argument(0));
    return switch (term.op()) {
      case PARAMETER -> equations.parameters().get(term.index()).value();
      case STATE -> state[term.index()];
      case PAST ->
          first == 0 ? state[term.index()] : past.valueAt(term.index(), time - first, time, state);
      case PAST_AT -> past.valueAt(term.index(), first, time, state);
      case INTEGRAL -> past.integral(term, first, evaluator.value(term.argument(1)), time, state);
      default -> time;
    };
  }
}
