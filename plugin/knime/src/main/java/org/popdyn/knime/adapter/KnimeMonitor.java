package org.popdyn.knime.adapter;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.Monitor;

/** Passes progress and warnings to KNIME, and Cancel back. */
final class KnimeMonitor implements Monitor {
  /** Finer progress cannot be seen, and KNIME takes a lock for each report. */
  private static final double VISIBLE_PROGRESS = 0.005;

  private final ExecutionMonitor knime;
  private final Consumer<String> showWarning;
  private final Set<String> warnings = new LinkedHashSet<>();
  private volatile double reported;

  KnimeMonitor(ExecutionMonitor knime, Consumer<String> showWarning) {
    this.knime = knime;
    this.showWarning = showWarning;
  }

  /** Stops the run if the user has cancelled it. */
  void checkCancelled() {
    try {
      knime.checkCanceled();
    } catch (CanceledExecutionException e) {
      throw new CancelledException();
    }
  }

  @Override
  public void progress(double fraction) {
    checkCancelled();
    if (Math.abs(fraction - reported) >= VISIBLE_PROGRESS) {
      reported = fraction;
      knime.setProgress(fraction);
    }
  }

  /** A node has room for one message only, so it holds every warning, one to a line. */
  @Override
  public synchronized void warn(String message) {
    if (warnings.add(message)) {
      showWarning.accept(String.join("\n", warnings));
    }
  }
}
