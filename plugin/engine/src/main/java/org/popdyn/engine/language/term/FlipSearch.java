package org.popdyn.engine.language.term;

/**
 * Finds where a switch of one variable, such as the time, flips. Interval arithmetic proves that a
 * stretch holds no flip, so the shortest pulse is found in the longest run.
 */
public final class FlipSearch {
  /** Enough to bisect down to the smallest numbers many times over. */
  private static final int MOST_EVALUATIONS = 50_000;

  /** So many flips in a row, each within this share of the run, are rounding noise without end. */
  private static final int MOST_CROWDED = 20;

  private static final double CLOSE = 1e-10;

  private final Term sought;
  private final Term side;
  private final double until;
  private final Cover ranges;

  private final double delay;

  private int evaluations;
  private int crowded;
  private double reach = Double.POSITIVE_INFINITY;

  /**
   * A search that looks no further than {@code until}.
   *
   * @param ranges covers the switch and its side
   * @param delay for a table that is read at the variable less a fixed number, that; otherwise NaN
   */
  public FlipSearch(Term sought, Term side, Cover ranges, double delay, double until) {
    this.sought = sought;
    this.side = side;
    this.ranges = ranges;
    this.delay = delay;
    this.until = until;
  }

  /** The first flip after a time; infinity if there is none, and NaN if the search gave up. */
  public double after(double time) {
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
    double knot = sought.curve().nextKnot(time - delay);
    while (knot + delay <= time) {
      knot = sought.curve().nextKnot(knot);
    }
    return knot + delay <= until ? knot + delay : Double.POSITIVE_INFINITY;
  }

  private double first(double from, double to) {
    if (++evaluations > MOST_EVALUATIONS) {
      return Double.NaN;
    }
    ranges.cover(from, to);
    if (!Switches.mayFlip(sought, side, ranges)) {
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
    return ranges.of(side).low() + 0.0;
  }
}
