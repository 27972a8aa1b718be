package org.popdyn.nodes.demography;

import org.popdyn.engine.Monitor;

/** Lets work of any size be cancelled, without a report for each of a million small steps. */
public final class Pulse implements Runnable {
  private static final long NANOS_BETWEEN_REPORTS = 20_000_000;

  private final Monitor monitor;
  private long due = System.nanoTime();
  private double done;

  public Pulse(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Notes the share of the work that is done. */
  public void reached(double share) {
    done = share;
    run();
  }

  @Override
  public void run() {
    long now = System.nanoTime();
    if (now - due >= 0) {
      due = now + NANOS_BETWEEN_REPORTS;
      monitor.progress(done);
    }
  }
}
