package org.popdyn.engine.measure;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Stage;

/**
 * The monitor of trials, whose warnings are not the user's concern unless someone asks for them.
 * For one thread.
 */
public final class Quiet implements Monitor {
  private static final int MOST_KEPT = 20;

  private final Stage stage;
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Shows the progress of the trials as that from one share of the whole to another. */
  public Quiet(Monitor monitor, double from, double to) {
    stage = new Stage(monitor, from, to);
  }

  /** Lets the trials be cancelled, while the progress stays at a share. */
  public static Quiet at(Monitor monitor, double share) {
    return new Quiet(monitor, share, share);
  }

  @Override
  public void progress(double fraction) {
    stage.progress(fraction);
  }

  @Override
  public void warn(String message) {
    if (warnings.size() < MOST_KEPT) {
      warnings.add(message);
    }
  }

  /** The first few different warnings. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
