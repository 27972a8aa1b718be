package org.popdyn.engine.delay;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.popdyn.engine.language.term.Evaluator;

/**
 * Keeps steps short enough to see every smooth season, pulse and ramp in time. The error estimate
 * cannot do that: it knows the rates at the stages only.
 */
final class ForcingPace {
  /** The share of the run below which a sweep is taken to be singular. */
  private static final double FINEST = 1e-12;

  private final List<Sweep> sweeps;
  private final TimeRanges ranges;
  private final DoubleUnaryOperator inside;
  private final double runLength;
  private double reach;
  private double least;
  private double horizon;

  /** {@code inside} moves a time to within the present smooth stretch. */
  ForcingPace(List<Sweep> sweeps, Evaluator fixed, DoubleUnaryOperator inside, double runLength) {
    this.sweeps = sweeps;
    this.inside = inside;
    this.runLength = runLength;
    ranges = new TimeRanges(sweeps.stream().map(Sweep::term).toList(), fixed);
    reach = runLength;
    horizon = sweeps.isEmpty() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  /**
   * Where a step may end that is meant to end at {@code to}, in a stretch that ends at the stop.
   */
  double limit(double from, double to, double stop) {
    if (to > horizon) {
      least = Math.max(least, Math.max(FINEST * runLength, 256 * Math.ulp(from)));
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
    ranges.cover(inside.applyAsDouble(from), inside.applyAsDouble(to));
    for (Sweep sweep : sweeps) {
      if (!sweep.allows(ranges.of(sweep.term()))) {
        return false;
      }
    }
    return true;
  }
}
