package org.popdyn.engine;

/** How a long computation talks to whoever started it. */
public interface Monitor {
  /**
   * Reports the share of the work that is done, from 0 to 1. Computations call this many times a
   * second, because it is also where they are stopped.
   *
   * @throws CancelledException if the user has cancelled
   */
  void progress(double fraction);

  /** Reports something that the user should know, though the run goes on. */
  void warn(String message);

  /** One that drops all warnings. In place of progress it runs a pulse, which may cancel. */
  static Monitor silent(Runnable pulse) {
    return new Monitor() {
      @Override
      public void progress(double fraction) {
        pulse.run();
      }

      @Override
      public void warn(String message) {}
    };
  }
}
