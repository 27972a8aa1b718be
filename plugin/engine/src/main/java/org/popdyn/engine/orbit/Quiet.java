package org.popdyn.engine.orbit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.popdyn.engine.Monitor;

/** The monitor of a trial run, which can be cancelled but keeps its warnings to itself. */
public final class Quiet implements Monitor {
  private final Runnable pulse;
  private final Set<String> warnings = new LinkedHashSet<>();

  public Quiet(Runnable pulse) {
    this.pulse = pulse;
  }

  @Override
  public void progress(double fraction) {
    pulse.run();
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
