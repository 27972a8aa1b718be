package org.popdyn.engine.delay;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.term.Bounds;

/**
 * Shortens steps that would pass over a smooth pulse unseen: one in time, one in a function of a
 * state, or one in the past that a delay brings back. The error estimate cannot, because it knows
 * the rates at the stages only.
 */
final class Lookout {
  /** A pulse took more steps than this when it was new, so some step will end within its echo. */
  private static final int MOST_PAST_STEPS = 6;

  private final DelaySystem system;
  private final Stepper stepper;
  private final double[] delays;
  private final int[] hints;
  private final @Nullable ForcingPace forcing;
  private final Sweep[] stateSweeps;
  private final @Nullable Ranges stateRanges;
  private final Course tried;

  Lookout(DelaySystem system, Stepper stepper, DenseOutput dense, double runLength) {
    this.system = system;
    this.stepper = stepper;
    Survey survey = system.problem.survey;
    delays = survey.delays;
    hints = new int[delays.length];
    forcing = survey.sweeps.isEmpty() ? null : new ForcingPace(system, runLength);
    stateSweeps = survey.stateSweeps.toArray(new Sweep[0]);
    stateRanges =
        stateSweeps.length == 0
            ? null
            : new Ranges(survey.stateSweeps.stream().map(Sweep::term).toList(), system);
    tried = dense::at;
  }

  /**
   * Where a step may end that is meant to end at {@code to}, in a stretch that ends at the stop.
   */
  double limit(double to, double stop) {
    double from = stepper.time();
    double end = forcing == null ? to : forcing.limit(from, to, stop, stepper.state());
    History history = system.history;
    for (int i = 0; i < delays.length; i++) {
      hints[i] = history.find(from - delays[i], hints[i]);
      double echo = history.beginningOf(hints[i] + MOST_PAST_STEPS) + delays[i];
      if (echo < end && !StepControl.isShortest(from, echo) && !StepControl.isShortest(echo, end)) {
        end = echo;
      }
    }
    return end;
  }

  /** Whether a state moves so far, up to this time, that it could have passed a narrow peak. */
  boolean mayHaveMissedAPeak(double to) {
    if (stateRanges == null) {
      return false;
    }
    stateRanges.cover(system.inside(stepper.time()), system.inside(to), tried);
    for (Sweep sweep : stateSweeps) {
      Bounds range = stateRanges.of(sweep.term());
      // An endless range is a singularity, which no shorter step would escape.
      if (!sweep.allows(range) && Double.isFinite(range.high() - range.low())) {
        return true;
      }
    }
    return false;
  }
}
