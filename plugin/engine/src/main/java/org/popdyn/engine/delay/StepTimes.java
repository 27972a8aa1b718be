package org.popdyn.engine.delay;

import org.popdyn.engine.trajectory.OutputTimes;

/**
 * Asks the solver for several rows in each of its steps from a time on, so that they follow the
 * solution however abrupt it is. Where a smooth stretch ends, a time has two rows: before and
 * after.
 */
public record StepTimes(double from, double last) implements OutputTimes {
  /** The rows in a step. */
  public static final int EACH = 6;

  @Override
  public int count() {
    return 1;
  }

  @Override
  public double time(int row) {
    return last;
  }
}
