package org.popdyn.engine.delay;

import java.util.List;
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
  private final TimeRanges ranges;
  private int evaluations;

  /** A search that looks no further than {@code until}. */
  SwitchSearch(Switch sought, Evaluator fixed, double until) {
    this.sought = sought;
    this.until = until;
    ranges = new TimeRanges(List.of(sought.side(), sought.term()), fixed);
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
    return term.op() == Op.MOD
        ? Interval.wraps(ranges.of(term.argument(0)), ranges.of(term.argument(1)))
        : !side.isPoint();
  }

  private Interval side(double from, double to) {
    ranges.cover(from, to);
    return ranges.of(sought.side());
  }
}
