package org.popdyn.engine.delay;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.popdyn.engine.language.term.Evaluator;

/** Keeps steps short enough to see every smooth season, pulse and ramp in time. */
final class ForcingPace {
  /** A sweep that needs steps of fewer units in the last place of the time is singular. */
  private static final int FINEST = 256;

  private final List<Sweep> sweeps;
  private final Ranges ranges;
  private final DoubleUnaryOperator inside;
  private final double runLength;
  private final boolean usesState;
  private double reach;
  private double least;
  private double horizon;

  /** {@code inside} moves a time to within the present smooth stretch. */
  ForcingPace(List<Sweep> sweeps, Evaluator fixed, DoubleUnaryOperator inside, double runLength) {
    this.sweeps = sweeps;
    this.inside = inside;
    this.runLength = runLength;
    ranges = new Ranges(sweeps.stream().map(Sweep::term).toList(), fixed);
    usesState = sweeps.stream().anyMatch(sweep -> sweep.term().usesState());
    reach = runLength;
    horizon = sweeps.isEmpty() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  /**
   * Where a step may end that is meant to end at {@code to}, in a stretch that ends at the stop.
   * The states are taken to stay as they are.
   */
  double limit(double from, double to, double stop, Course frozen) {
    if (to > horizon || usesState) {
      least = Math.max(least, FINEST * Math.ulp(Math.max(Math.abs(from), runLength / 1000)));
      reach = Math.min(2 * reach, runLength);
      while (reach > least && !isCalm(from, Math.min(from + reach, stop), frozen)) {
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

  private boolean isCalm(double from, double to, Course frozen) {
    ranges.cover(inside.applyAsDouble(from), inside.applyAsDouble(to), frozen);
    for (Sweep sweep : sweeps) {
      if (!sweep.allows(ranges.of(sweep.term()))) {
        return false;
      }
    }
    return true;
  }
}
