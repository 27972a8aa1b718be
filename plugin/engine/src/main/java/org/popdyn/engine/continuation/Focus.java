package org.popdyn.engine.continuation;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.engine.stability.Equilibria;
import org.popdyn.engine.stability.Equilibrium;
import org.popdyn.engine.stability.Stability;

/** Gives room to what happens close to 0 in a range that reaches far beyond it. */
final class Focus {
  /** The shares of the range's top at which the model is compared. Even steps resolve the first. */
  private static final double[] PROBES = {1.13e-3, 1.07e-6, 1.03e-9};

  private Focus() {}

  /** The range with a focus as small as the last change towards 0; without one if there is none. */
  static Range of(Study study, Range range, Runnable pulse) {
    if (range.from() > 0 || range.to() <= 0) {
      return range;
    }
    Range focused = range;
    List<Integer> above = List.of();
    for (double share : PROBES) {
      Parameters p = study.balance().parameters().with(range.index(), share * range.to());
      List<Integer> here = unstableRoots(study.balance(), p, pulse);
      if (here.contains(-1)) {
        break;
      }
      if (share != PROBES[0] && !here.equals(above)) {
        focused = range.focused(share * range.to());
      }
      above = here;
    }
    return focused;
  }

  /** Their numbers at all equilibria, in order, with -1 where rounding may hide them. */
  private static List<Integer> unstableRoots(Balance balance, Parameters p, Runnable pulse) {
    List<Integer> counts = new ArrayList<>();
    for (Equilibrium each : Equilibria.find(balance, p, List.of(), pulse).all()) {
      Stability stability = Stability.of(balance, p, each, 1, pulse);
      if (stability.verdict() != Verdict.UNDECIDED) {
        counts.add(stability.verdict() == Verdict.NEUTRAL ? -1 : stability.roots().unstable());
      }
    }
    return counts.stream().sorted().toList();
  }
}
