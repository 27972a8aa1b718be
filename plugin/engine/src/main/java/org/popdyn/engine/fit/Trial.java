package org.popdyn.engine.fit;

import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;

/**
 * The monitor of one trial run. It keeps the run's warnings to itself, and ends a run that crawls,
 * by a count of its reports and not by the clock, so that a fit is the same on every machine.
 */
final class Trial implements Monitor {
  /** Every run may make so many reports. */
  static final long LEAST = 2_000;

  private final Monitor monitor;
  private final long allowed;
  private long reports;

  Trial(Monitor monitor, long allowed) {
    this.monitor = monitor;
    this.allowed = allowed;
  }

  /** What other runs of the same model may take, to judge by this one. */
  long allowance() {
    return LEAST + 50 * reports;
  }

  @Override
  public void progress(double fraction) {
    monitor.progress(0);
    if (++reports > allowed) {
      throw new RunFailedException("The run takes over 50 times as long as with other values.");
    }
  }

  @Override
  public void warn(String message) {
    // The run with the estimates is made once more for its warnings.
  }
}
