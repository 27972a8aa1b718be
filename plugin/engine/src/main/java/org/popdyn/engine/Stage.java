package org.popdyn.engine;

/** The monitor of one part of a computation, which takes a share of the whole's progress. */
public record Stage(Monitor whole, double from, double to) implements Monitor {
  @Override
  public void progress(double fraction) {
    whole.progress(Math.min(to, from + fraction * (to - from)));
  }

  @Override
  public void warn(String message) {
    whole.warn(message);
  }
}
