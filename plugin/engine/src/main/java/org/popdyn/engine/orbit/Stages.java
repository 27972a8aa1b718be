package org.popdyn.engine.orbit;

import org.popdyn.engine.Monitor;

/** The progress of a search whose stages follow one another. Running it lets the user cancel. */
public final class Stages implements Runnable {
  private static final int BETWEEN_REPORTS = 16;

  private final Monitor monitor;
  private double begun;
  private double ends;
  private int calls;

  public Stages(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Ends the stage before, and gives a monitor for one that is a share of the whole. */
  public Monitor part(double share) {
    begun = ends;
    ends = Math.min(1, begun + share);
    double from = begun;
    double length = ends - begun;
    return new Monitor() {
      @Override
      public void progress(double fraction) {
        begun = Math.min(1, from + fraction * length);
        monitor.progress(begun);
      }

      @Override
      public void warn(String message) {
        monitor.warn(message);
      }
    };
  }

  @Override
  public void run() {
    if (calls++ % BETWEEN_REPORTS == 0) {
      monitor.progress(begun);
    }
  }
}
