package org.popdyn.engine.delay;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Interval;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * Finds the times at which a switch that depends on the time alone flips. Interval arithmetic
 * proves that a stretch of time holds no flip, so the shortest pulse is found in the longest run.
 */
final class SwitchSearch {
  /** Enough to bisect down to the smallest numbers many times over. */
  private static final int MOST_EVALUATIONS = 50_000;

  private final Switch sought;
  private final double until;
  private final List<Term> parts;
  private final Map<Term, Interval> ranges = new HashMap<>();
  private int evaluations;

  /** A search that looks no further than {@code until}. */
  SwitchSearch(Switch sought, Evaluator fixed, double until) {
    this.sought = sought;
    this.until = until;
    parts = Term.inOrder(List.of(sought.side()), Term::isFixed);
    for (Term part : parts) {
      part.arguments().stream()
          .filter(Term::isFixed)
          .forEach(term -> ranges.put(term, Interval.point(fixed.value(term))));
    }
  }

  /** The first flip after a time; infinity if there is none, and NaN if the search gave up. */
  double after(double time) {
    evaluations = 0;
    return time < until ? first(time, until) : Double.POSITIVE_INFINITY;
  }

  private double first(double from, double to) {
    if (++evaluations > MOST_EVALUATIONS) {
      return Double.NaN;
    }
    if (!mayFlip(from, to)) {
      return Double.POSITIVE_INFINITY;
    }
    double middle = from + (to - from) / 2;
    if (middle <= from || middle >= to) {
      boolean flips = Double.compare(side(from, from).low() + 0.0, side(to, to).low() + 0.0) != 0;
      return flips ? to : Double.POSITIVE_INFINITY;
    }
    double early = first(from, middle);
    return early == Double.POSITIVE_INFINITY ? first(middle, to) : early;
  }

  private boolean mayFlip(double from, double to) {
    Interval side = side(from, to);
    Term term = sought.term();
    return term.op() == Op.MOD ? Interval.wraps(range(term, 0), range(term, 1)) : !side.isPoint();
  }

  private Interval side(double from, double to) {
    for (Term part : parts) {
      ranges.put(
          part,
          part.op() == Op.TIME
              ? new Interval(from, to)
              : Interval.apply(part.op(), range(part, 0), range(part, 1), range(part, 2)));
    }
    return requireNonNull(ranges.get(sought.side()));
  }

  private Interval range(Term term, int argument) {
    return requireNonNull(ranges.get(term.argument(Math.min(argument, term.op().arity() - 1))));
  }
}
