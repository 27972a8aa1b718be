package org.popdyn.engine.age;

import java.util.LinkedHashSet;
import java.util.Set;
import org.popdyn.engine.Monitor;

/** Holds back the warnings of a run that may not be the last, and passes on its progress. */
final class Remarks implements Monitor {
  private final Monitor monitor;
  private final Set<String> warnings = new LinkedHashSet<>();
  private double furthest;

  Remarks(Monitor monitor) {
    this.monitor = monitor;
  }

  @Override
  public void progress(double fraction) {
    furthest = Math.max(furthest, Math.min(1, fraction));
    monitor.progress(furthest);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  /** Passes on the warnings. */
  void release() {
    warnings.forEach(monitor::warn);
  }
}
