package org.popdyn.engine.delay;

import org.popdyn.engine.Halving;

/** The solution at any time within the step that a stepper has just tried. */
final class DenseOutput {
  /** No method's interpolant has fewer coefficients. */
  static final int FEWEST_POWERS = 5;

  private static final int BISECTIONS = 50;

  private final Stepper stepper;
  private final int size;
  private final double[] coefficients;
  private final double[] values;

  DenseOutput(Stepper stepper) {
    this.stepper = stepper;
    size = stepper.denseSize();
    values = new double[stepper.state().length];
    coefficients = stepper.interpolants();
  }

  /**
   * The value of the polynomial whose 5, 6 or 8 coefficients stand at an offset, lowest power
   * first.
   */
  static double polynomial(double[] coefficients, int offset, int size, double share) {
    double square = share * share;
    double high = coefficients[offset + 4];
    if (size > FEWEST_POWERS) {
      high += share * coefficients[offset + 5];
    }
    if (size > 6) {
      high += square * (coefficients[offset + 6] + share * coefficients[offset + 7]);
    }
    double middle = coefficients[offset + 2] + share * coefficients[offset + 3];
    return coefficients[offset]
        + (share * coefficients[offset + 1] + square * (middle + square * high));
  }

  /** The state at a time. The array is valid until the next call. */
  double[] at(double time) {
    if (time == stepper.trialTime()) {
      return stepper.trial();
    }
    double share = shareOf(time);
    int powers = stepper.powers();
    for (int i = 0; i < values.length; i++) {
      values[i] = polynomial(coefficients, i * size, powers, share);
    }
    return values;
  }

  /** One state at a time. */
  double value(int state, double time) {
    return polynomial(coefficients, state * size, size, shareOf(time));
  }

  private double shareOf(double time) {
    return (time - stepper.time()) / (stepper.trialTime() - stepper.time());
  }

  /** When a state that is below zero at a time in the step passed zero. */
  double zeroCrossing(int state, double below) {
    return Halving.of(stepper.time(), below, BISECTIONS, time -> value(state, time) < 0).before();
  }
}
