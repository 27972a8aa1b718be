package org.popdyn.engine.roots;

import java.util.Locale;

/** What becomes of small disturbances. */
public enum Verdict {
  STABLE,
  UNSTABLE,
  /** The leading root lies on the boundary, within its numerical error. */
  NEUTRAL,
  /** The roots could not be found, or do not settle the matter. */
  UNDECIDED;

  /** The verdict as it stands in a table. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
