package org.popdyn.nodes.sweep;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Regime;
import org.popdyn.nodes.api.Execution;

/** Counts the regimes of a sweep, and says at its end how many points need a second look. */
final class Count {
  private final Study study;
  private final Map<Regime, int[]> counts = new EnumMap<>(Regime.class);
  private int noted;
  private String firstUndecided = "";
  private String firstNoted = "";

  Count(Study study) {
    this.study = study;
    for (Regime regime : Regime.values()) {
      counts.put(regime, new int[1]);
    }
  }

  void add(int point, double[] values, Fate fate) {
    int earlier = of(fate.regime())[0]++;
    if (fate.regime() == Regime.UNDECIDED) {
      firstUndecided = earlier == 0 ? example(point, values, fate) : firstUndecided;
    } else if (fate.problem() != null && noted++ == 0) {
      firstNoted = example(point, values, fate);
    }
  }

  private int[] of(Regime regime) {
    return requireNonNull(counts.get(regime));
  }

  private String example(int point, double[] values, Fate fate) {
    return " At " + study.describe(point, values) + ": " + fate.problem();
  }

  /** Says that an orbit diagram has gaps. */
  void warnOfGaps(Monitor monitor) {
    int unbounded = of(Regime.UNBOUNDED)[0];
    if (unbounded > 0) {
      monitor.warn(
          "The table 'attractor' has no rows where the population grows without bound, which is at "
              + share(unbounded)
              + ".");
    }
  }

  void finish(Execution execution) {
    counts.forEach((regime, count) -> execution.publish(regime.word() + "_points", count[0]));
    int undecided = of(Regime.UNDECIDED)[0];
    if (undecided > 0) {
      execution.warn(
          share(undecided)
              + (undecided == 1 ? " is" : " are")
              + " undecided, and the column 'problem' says why."
              + firstUndecided);
    }
    if (noted > 0) {
      execution.warn(
          share(noted)
              + (noted == 1 ? " has" : " have")
              + " a label, and a remark in the column 'problem'."
              + firstNoted);
    }
  }

  private String share(int count) {
    return String.format(Locale.ROOT, "%,d of %,d points", count, study.size);
  }
}
