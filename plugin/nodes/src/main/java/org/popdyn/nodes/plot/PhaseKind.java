package org.popdyn.nodes.plot;

import java.util.Locale;
import org.popdyn.nodes.setting.Choice.Option;

/** The kinds of phase plot. Saved settings hold their keys, so the names never change. */
enum PhaseKind {
  AUTO("Phase plane; with a lag or one column, delay embedding"),
  PLANE("Phase plane: one column against another"),
  DELAY("Delay embedding: now against a lag earlier"),
  RETURN("Return plot: a later step against this one"),
  MAXIMA("Successive maxima: each peak against the one before"),
  COBWEB("Cobweb diagram: the steps as a staircase");

  private final String label;

  PhaseKind(String label) {
    this.label = label;
  }

  static PhaseKind withKey(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  Option option() {
    return new Option(name().toLowerCase(Locale.ROOT), label);
  }

  /** Whether it shows a value against its successor, and so has a diagonal and a map's curve. */
  boolean showsMap() {
    return this == RETURN || this == MAXIMA || this == COBWEB;
  }

  /** Whether its points follow each other along a line. */
  boolean hasDirection() {
    return this != RETURN && this != MAXIMA;
  }
}
