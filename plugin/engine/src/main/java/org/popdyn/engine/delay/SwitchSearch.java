package org.popdyn.engine.delay;

import java.util.List;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Finds the times at which a switch that depends on the time alone flips. Interval arithmetic
 * proves that a stretch of time holds no flip, so the shortest pulse is found in the longest run.
 */
final class SwitchSearch {
  /** Enough to bisect down to the smallest numbers many times over. */
  private static final int MOST_EVALUATIONS = 50_000;

  /** So many flips in a row, each within this share of the run, are rounding noise without end. */
  private static final int MOST_CROWDED = 20;

  private static final double CLOSE = 1e-10;

  private final Switch sought;
  private final double until;
  private final Ranges ranges;

  /** For a table that is read a fixed while ago, that while; otherwise NaN. */
  private final double delay;

  private int evaluations;
  private int crowded;
  private double reach = Double.POSITIVE_INFINITY;

  /** A search that looks no further than {@code until}. */
  SwitchSearch(Switch sought, DelaySystem system, double until) {
    this.sought = sought;
    this.until = until;
    ranges = new Ranges(List.of(sought.side(), sought.term()), system);
    Term table = sought.term();
    Term lag = table.op() == Op.TABLE ? new Terms().fixedDelayOf(table.argument(0)) : null;
    delay = lag == null ? Double.NaN : system.problem.valueOf(lag);
  }

  /** The first flip after a time; infinity if there is none, and NaN if the search gave up. */
  double after(double time) {
    if (!Double.isNaN(delay)) {
      return nextKnot(time);
    }
    evaluations = 0;
    // Looking ever further ahead keeps the cost of a flip independent of the length of the run.
    double flip = Double.POSITIVE_INFINITY;
    for (double from = time; from < until && flip == Double.POSITIVE_INFINITY; reach *= 4) {
      double to = Math.min(until, Math.max(from + reach, Math.nextUp(from)));
      flip = first(from, to);
      from = to;
    }
    reach = flip < until ? 2 * (flip - time) : until - time;
    crowded = flip - time < CLOSE * (until - time) ? crowded + 1 : 0;
    return crowded > MOST_CROWDED ? Double.NaN : flip;
  }

  private double nextKnot(double time) {
    double knot = sought.term().curve().nextKnot(time - delay);
    while (knot + delay <= time) {
      knot = sought.term().curve().nextKnot(knot);
    }
    return knot + delay <= until ? knot + delay : Double.POSITIVE_INFINITY;
  }

  private double first(double from, double to) {
    if (++evaluations > MOST_EVALUATIONS) {
      return Double.NaN;
    }
    ranges.cover(from, to);
    if (!sought.mayFlip(ranges)) {
      return Double.POSITIVE_INFINITY;
    }
    double middle = from + (to - from) / 2;
    if (middle <= from || middle >= to) {
      boolean flips = Double.compare(side(from), side(to)) != 0;
      return flips ? to : Double.POSITIVE_INFINITY;
    }
    double early = first(from, middle);
    return early == Double.POSITIVE_INFINITY ? first(middle, to) : early;
  }

  private double side(double time) {
    ranges.cover(time, time);
    return ranges.of(sought.side()).low() + 0.0;
  }
}
