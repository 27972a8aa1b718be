package org.popdyn.engine.delay;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.term.FlipSearch;

/**
 * The times at which a step must end because the solution is not smooth there. A jump in one
 * derivative comes back after each delay as a jump in the next higher one, until it is too faint
 * for the method to notice (Bellen and Zennaro, Numerical Methods for Delay Differential Equations,
 * chapter 2). The order of a discontinuity is the lowest derivative of the solution that jumps.
 */
final class Discontinuities {
  /** The order of a jump in a state. */
  static final int JUMP = 0;

  /** The order of a jump in the rate of change. */
  static final int RATE_JUMP = 1;

  /** The order of a time at which nothing jumps. */
  static final int SMOOTH = 100;

  /**
   * With many delays the echoes multiply. Beyond this many, faint ones are left to the error
   * control.
   */
  private static final int MOST_PENDING = 10_000;

  private final double[] delays;
  private final int faintest;
  private final double end;
  private final Resolution resolution;
  private final Monitor monitor;

  /** Each entry's label is its order, or for a flip the complement of its search's number. */
  private final TimeQueue pending = new TimeQueue();

  private final List<FlipSearch> searches = new ArrayList<>();
  private boolean warned;

  /** What rounding took off the time that was last passed. */
  private double rest;

  /** {@code faintest} is the highest derivative whose jumps matter. */
  Discontinuities(
      double[] delays, int faintest, double end, Resolution resolution, Monitor monitor) {
    this.delays = delays.clone();
    this.faintest = faintest;
    this.end = end;
    this.resolution = resolution;
    this.monitor = monitor;
  }

  /** The next such time; infinity if none is known. */
  double next() {
    return pending.firstTime();
  }

  /** Follows a switch from a time onwards. */
  void follow(FlipSearch search, double time) {
    searches.add(search);
    follow(searches.size() - 1, time);
  }

  /** Whether a jump in this derivative has echoes that matter. */
  boolean echoes(int order) {
    return order < (pending.size() < MOST_PENDING ? faintest : RATE_JUMP + 1);
  }

  /** Schedules the echoes of a jump in this derivative, at the time that was last passed. */
  void echo(double time, int order) {
    if (echoes(order)) {
      for (double delay : delays) {
        if (time + delay <= end + resolution.blur(end)) {
          // What rounding takes off is carried on, or a chain of echoes would drift off the events.
          double step = delay + rest;
          double sum = time + step;
          double added = sum - time;
          double lost = (time - (sum - added)) + (step - added) + ((delay - step) + rest);
          pending.add(sum, lost, order + 1);
        }
      }
    }
  }

  /** Moves past all that lies at this time, and gives its lowest order. */
  int pass(double time) {
    int lowest = SMOOTH;
    rest = 0;
    double horizon = time + resolution.blur(time);
    while (pending.firstTime() <= horizon) {
      rest = pending.firstTime() == time ? pending.firstRest() : rest;
      int label = pending.removeFirst();
      lowest = Math.min(lowest, label < 0 ? RATE_JUMP : label);
      if (label < 0) {
        follow(~label, horizon);
      }
    }
    return lowest;
  }

  private void follow(int search, double time) {
    double flip = searches.get(search).after(time);
    if (flip <= end) {
      pending.add(flip, 0, ~search);
    } else if (Double.isNaN(flip) && !warned) {
      warned = true;
      monitor.warn(
          "After time "
              + Numbers.brief(time)
              + " the solver cannot tell in advance when a condition on the time changes, so it"
              + " could miss a very short pulse. Write the condition so that t occurs in it once.");
    }
  }
}
