package org.popdyn.engine.delay.integral;

import org.popdyn.engine.language.term.Bounds;

/**
 * Bounds on one state over all accepted steps. They are loose, but show where a fading kernel has
 * made the distant past negligible.
 */
final class Extremes {
  /** A step's very end may be read from the next step, so this share of it is left out. */
  private static final double INSET = 1e-4;

  private final Solution solution;
  private final int state;
  private final Bounds inStep = new Bounds();
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;
  private int seen;

  Extremes(Solution solution, int state) {
    this.solution = solution;
    this.state = state;
  }

  /** As {@link Bounds#setAround}, but an undefined value leaves the function unbounded. */
  static void follow(double first, double middle, double last, Bounds into) {
    if (Double.isNaN(middle - (first + last) / 2)) {
      into.setAnything();
    } else {
      into.setAround(first, middle, last);
    }
  }

  /** Sets bounds on the state between two times within one step. */
  void inStep(double from, double to, Bounds into) {
    double first = Math.max(from, solution.stepStart(solution.firstStep()));
    double last = Math.max(first, to - INSET * (to - first));
    double middle = solution.value(state, (first + last) / 2);
    follow(solution.value(state, first), middle, solution.value(state, last), into);
    double rest = 4 * INSET * (into.high() - into.low());
    into.set(into.low() - rest, into.high() + rest);
  }

  /** Sets bounds on the state in the steps that are kept, of which there must be one. */
  void inRun(Bounds into) {
    for (seen = Math.max(seen, solution.firstStep()); seen < solution.stepCount(); seen++) {
      inStep(solution.stepStart(seen), solution.stepStart(seen + 1), inStep);
      low = Math.min(low, inStep.low());
      high = Math.max(high, inStep.high());
    }
    into.set(low, high);
  }
}
