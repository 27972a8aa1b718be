package org.popdyn.engine.roots;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What becomes of small disturbances. */
public enum Verdict {
  STABLE,
  UNSTABLE,
  /** The leading root lies on the boundary, within its numerical error. */
  NEUTRAL,
  /** The roots could not be found, or do not settle the matter. */
  UNDECIDED;

  /** Whether it is stable; null if it is neither that nor unstable. */
  public @Nullable Boolean stable() {
    return (this == STABLE || this == UNSTABLE) ? this == STABLE : null;
  }

  /** The verdict as it stands in a table. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
