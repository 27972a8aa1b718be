package org.popdyn.engine.trajectory;

import org.popdyn.engine.Limits;

/** Tells when something happens so often that the run would never end. */
public final class Recurrence {
  /** Occurrences this close, as a share of the time since the start, are piling up. */
  private static final double CROWDED = 1e-9;

  private static final int BETWEEN_PACE_CHECKS = 1 << 13;

  private final double start;
  private final double end;
  private final int mostCrowded;
  private double last = Double.NEGATIVE_INFINITY;
  private double interval = Double.POSITIVE_INFINITY;
  private double timeAtPaceCheck;
  private int crowded;
  private long count;

  /** {@code mostCrowded} is how many may follow each other at once. */
  public Recurrence(double start, double end, int mostCrowded) {
    this.start = start;
    this.end = end;
    this.mostCrowded = mostCrowded;
    timeAtPaceCheck = start;
  }

  /** Notes an occurrence. True if they pile up, or would pass the limit before the run ends. */
  public boolean isEndlessAfter(double time) {
    interval = time - last;
    last = time;
    boolean close = interval <= Math.max(CROWDED * (time - start), 100 * Math.ulp(time));
    crowded = close ? crowded + 1 : 0;
    if (++count % BETWEEN_PACE_CHECKS == 0) {
      double left = BETWEEN_PACE_CHECKS * (end - time) / (time - timeAtPaceCheck);
      timeAtPaceCheck = time;
      return count + left > Limits.SWITCHES;
    }
    return crowded > mostCrowded;
  }

  /** The time between the last two occurrences. */
  double interval() {
    return interval;
  }
}
