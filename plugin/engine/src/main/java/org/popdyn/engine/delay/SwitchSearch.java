package org.popdyn.engine.delay;

import java.util.List;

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
  private int evaluations;
  private int crowded;

  /** A search that looks no further than {@code until}. */
  SwitchSearch(Switch sought, DelaySystem system, double until) {
    this.sought = sought;
    this.until = until;
    ranges = new Ranges(List.of(sought.side(), sought.term()), system);
  }

  /** The first flip after a time; infinity if there is none, and NaN if the search gave up. */
  double after(double time) {
    evaluations = 0;
    double flip = time < until ? first(time, until) : Double.POSITIVE_INFINITY;
    crowded = flip - time < CLOSE * (until - time) ? crowded + 1 : 0;
    return crowded > MOST_CROWDED ? Double.NaN : flip;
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
