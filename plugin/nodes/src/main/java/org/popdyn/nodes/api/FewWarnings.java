package org.popdyn.nodes.api;

import java.util.LinkedHashSet;
import java.util.Set;
import org.popdyn.engine.Monitor;

/**
 * Passes on the first few different warnings and counts the rest, so that a large batch stays
 * readable.
 */
public final class FewWarnings implements Monitor {
  private static final int MOST_WARNINGS = 8;

  private final Monitor monitor;
  private final Set<String> warnings = new LinkedHashSet<>();

  public FewWarnings(Monitor monitor) {
    this.monitor = monitor;
  }

  @Override
  public void progress(double fraction) {
    monitor.progress(fraction);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  /** Passes them on. The advice says how to see the others. */
  public void finish(String advice) {
    warnings.stream().limit(MOST_WARNINGS).forEach(monitor::warn);
    if (warnings.size() > MOST_WARNINGS) {
      monitor.warn(
          "There are " + (warnings.size() - MOST_WARNINGS) + " more such warnings. " + advice);
    }
  }
}
