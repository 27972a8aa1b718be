package org.popdyn.engine.delay;

import java.util.Arrays;

/** Tells whether a divisor changes its sign within a step, where a rate may have a pole. */
final class Poles {
  private final DelaySystem system;
  private final double[] before;
  private final double[] after;
  private boolean safe;
  private boolean begun;

  Poles(DelaySystem system) {
    this.system = system;
    before = new double[system.problem.survey.divisorSigns.size()];
    after = new double[before.length];
    safe = system.problem.survey.polesNeedNegativeStates;
  }

  /** Notes the signs at the beginning of a stretch. */
  void restart(double time, double[] state) {
    if (before.length > 0 && !(staysSafe(state) && begun)) {
      begun = true;
      system.evaluate(DelayProblem.Code.DIVISOR_SIGNS, time, state, before);
    }
  }

  boolean anyBefore(double time, DenseOutput dense) {
    if (before.length == 0 || staysSafe(dense.at(time))) {
      return false;
    }
    system.evaluate(DelayProblem.Code.DIVISOR_SIGNS, time, dense.at(time), after);
    return !Arrays.equals(before, after);
  }

  private boolean staysSafe(double[] state) {
    for (int i = 0; safe && i < state.length; i++) {
      safe = state[i] >= 0;
    }
    return safe;
  }
}
