package org.popdyn.engine.delay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;

/**
 * The times at which a step must end because the solution is not smooth there. A jump in one
 * derivative comes back after each delay as a jump in the next higher one, until it is too faint
 * for the method to notice (Bellen and Zennaro, Numerical Methods for Delay Differential Equations,
 * chapter 2).
 */
final class Discontinuities {
  /** The order of a jump in the rate of change. */
  static final int RATE_JUMP = 1;

  /**
   * With many delays the echoes multiply. Beyond this many, faint ones are left to the error
   * control.
   */
  private static final int MOST_PENDING = 10_000;

  /** Times this many units in the last place apart are one time, reached by different sums. */
  private static final int SAME_TIME = 4;

  private final double[] delays;
  private final int faintest;
  private final double end;
  private final double scale;
  private final Monitor monitor;
  private final PriorityQueue<Discontinuity> pending =
      new PriorityQueue<>(Comparator.comparingDouble(Discontinuity::time));
  private boolean warned;

  /**
   * One such time.
   *
   * @param order the lowest derivative of the solution that jumps
   * @param source the search that found it and will find the next, if any
   */
  private record Discontinuity(double time, int order, @Nullable SwitchSearch source) {}

  /** {@code faintest} is the highest derivative whose jumps matter. */
  Discontinuities(double[] delays, int faintest, double start, double end, Monitor monitor) {
    this.delays = delays.clone();
    this.faintest = faintest;
    this.end = end;
    this.monitor = monitor;
    scale = Math.max(Math.abs(start), Arrays.stream(delays).max().orElse(0));
  }

  /** The next time at which a step must end; the end of the run at the latest. */
  double next() {
    Discontinuity first = pending.peek();
    return first == null || first.time() >= end - blur(end) ? end : first.time();
  }

  /** How far a discontinuity at about this time may lie from where rounding has put it. */
  double blur(double time) {
    return SAME_TIME * Math.ulp(Math.max(Math.abs(time), scale));
  }

  /** Follows a switch from a time onwards. */
  void follow(SwitchSearch search, double time) {
    double flip = search.after(time);
    if (flip <= end) {
      pending.add(new Discontinuity(flip, RATE_JUMP, search));
    } else if (Double.isNaN(flip) && !warned) {
      warned = true;
      monitor.warn(
          "After time "
              + Numbers.brief(time)
              + " the solver cannot tell in advance when a condition on the time changes, so it"
              + " could miss a very short pulse. Write the condition so that t occurs in it once.");
    }
  }

  /** Schedules the echoes of a jump in this derivative. */
  void echo(double time, int order) {
    if (order < (pending.size() < MOST_PENDING ? faintest : RATE_JUMP + 1)) {
      for (double delay : delays) {
        if (time + delay < end) {
          pending.add(new Discontinuity(time + delay, order + 1, null));
        }
      }
    }
  }

  /** Moves past all that lies at this time. */
  void pass(double time) {
    int lowest = Integer.MAX_VALUE;
    double horizon = time + blur(time);
    while (!pending.isEmpty() && pending.peek().time() <= horizon) {
      Discontinuity passed = pending.remove();
      lowest = Math.min(lowest, passed.order());
      if (passed.source() != null) {
        follow(passed.source(), horizon);
      }
    }
    echo(time, lowest);
  }
}
