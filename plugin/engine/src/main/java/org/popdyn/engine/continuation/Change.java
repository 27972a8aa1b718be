package org.popdyn.engine.continuation;

import java.util.Locale;
import org.popdyn.engine.demography.Complex;

/** What happens at a special point of a branch. */
public enum Change {
  /** The branch turns back. */
  FOLD,
  /** Two branches cross. */
  TRANSCRITICAL,
  /** Two branches leave a third on the same side, as under a symmetry. */
  PITCHFORK,
  HOPF,
  FLIP,
  NEIMARK_SACKER,
  /** A margin of Jury's is 0. There are curves of this kind, but no points. */
  JURY;

  /** The kind as it stands in a table. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The radians for each unit of time or step by which the critical root turns; else NaN. */
  double frequency(Complex root, int period) {
    return switch (this) {
      case HOPF -> root.im();
      case FLIP -> Math.PI / period;
      case NEIMARK_SACKER -> Math.atan2(root.im(), root.re()) / period;
      case FOLD, TRANSCRITICAL, PITCHFORK -> 0;
      case JURY -> Double.NaN;
    };
  }
}
