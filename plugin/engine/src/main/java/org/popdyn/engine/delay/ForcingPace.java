package org.popdyn.engine.delay;

import java.util.List;

/** Keeps steps short enough to see every smooth season, pulse and ramp in time. */
final class ForcingPace {
  /** A sweep that needs steps of fewer units in the last place of the time is singular. */
  private static final int FINEST = 256;

  private final DelaySystem system;
  private final Sweep[] sweeps;
  private final Ranges ranges;
  private final double runLength;
  private final boolean usesState;
  private double reach;
  private double least;
  private double horizon;

  ForcingPace(DelaySystem system, double runLength) {
    this.system = system;
    this.runLength = runLength;
    List<Sweep> all = system.problem.survey.sweeps;
    sweeps = all.toArray(new Sweep[0]);
    ranges = new Ranges(all.stream().map(Sweep::term).toList(), system);
    usesState = all.stream().anyMatch(sweep -> sweep.term().usesState());
    reach = runLength;
    horizon = Double.NEGATIVE_INFINITY;
  }

  /**
   * Where a step may end that is meant to end at {@code to}, in a stretch that ends at the stop.
   * The states are taken to stay as they are.
   */
  double limit(double from, double to, double stop, double[] state) {
    if (to > horizon || usesState) {
      ranges.freeze(system.inside(from), state);
      least = Math.max(least, FINEST * Math.ulp(Math.max(Math.abs(from), runLength / 1000)));
      reach = Math.min(2 * reach, runLength);
      while (reach > least && !isCalm(from, Math.min(from + reach, stop))) {
        reach /= 2;
      }
      // Where no step is short enough, as at a singularity, ever longer ones lead away from it.
      boolean stuck = reach <= least;
      reach = Math.max(reach, least);
      least = stuck ? 1.5 * least : 0;
      horizon = Math.min(from + reach, stop);
    }
    return Math.min(to, horizon);
  }

  private boolean isCalm(double from, double to) {
    ranges.cover(system.inside(from), system.inside(to));
    for (Sweep sweep : sweeps) {
      if (!sweep.allows(ranges.of(sweep.term()))) {
        return false;
      }
    }
    return true;
  }
}
