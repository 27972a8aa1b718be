package org.popdyn.engine.fit;

import org.popdyn.engine.Monitor;

/** The monitor of one part of a fit, which takes a share of the whole's progress. */
record Stage(Monitor whole, double from, double to) implements Monitor {
  @Override
  public void progress(double fraction) {
    whole.progress(from + fraction * (to - from));
  }

  @Override
  public void warn(String message) {
    whole.warn(message);
  }
}
