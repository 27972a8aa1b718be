package org.popdyn.cli;

import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongSupplier;
import org.popdyn.engine.Monitor;

/** Shows warnings and, once a run has lasted a moment on a terminal, a progress bar. */
final class Messages implements Monitor, AutoCloseable {
  private static final long QUIET_NANOS = 400_000_000;
  private static final int WIDTH = 40;

  private final PrintStream out;
  private final Set<String> warnings = new HashSet<>();
  private final boolean interactive;
  private final LongSupplier clock;
  private final long begun;
  private int shownPercent = -1;

  Messages(PrintStream out, boolean interactive, LongSupplier clock) {
    this.out = out;
    this.interactive = interactive;
    this.clock = clock;
    this.begun = clock.getAsLong();
  }

  /** Text without the control characters by which a cell could take over the terminal. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }

  @Override
  public void progress(double fraction) {
    int percent = (int) (100 * fraction);
    if (interactive && percent != shownPercent && clock.getAsLong() - begun > QUIET_NANOS) {
      shownPercent = percent;
      int filled = percent * WIDTH / 100;
      out.print("\r[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + percent + "% ");
      out.flush();
    }
  }

  @Override
  public void warn(String message) {
    // A table that is given as a model passes two nodes, which may notice the same thing.
    if (warnings.add(message)) {
      close();
      out.println("Warning: " + printable(message));
    }
  }

  /** Wipes the bar. */
  @Override
  public void close() {
    if (shownPercent >= 0) {
      shownPercent = -1;
      out.print("\r" + " ".repeat(WIDTH + "[] 100% ".length()) + "\r");
      out.flush();
    }
  }
}
