package org.popdyn.engine.sweep;

import java.util.Locale;

/** What the whole population does in the long run, from one start. */
public enum Regime {
  /** All states tend to 0. */
  EXTINCT,
  EQUILIBRIUM,
  CYCLE,
  /** The run fills a closed curve or a torus: it never repeats, and nearby runs stay near. */
  QUASIPERIODIC,
  CHAOS,
  UNBOUNDED,
  UNDECIDED;

  private final String word = name().toLowerCase(Locale.ROOT);

  /** Its name in tables. */
  public String word() {
    return word;
  }
}
