package org.popdyn.engine.delay;

/** The solution at any time within the step that a stepper has just tried. */
final class DenseOutput {
  private static final int BISECTIONS = 50;

  private final Stepper stepper;
  private final int size;
  private final double[] coefficients;
  private final double[] values;
  private double writtenFrom = Double.NaN;
  private double writtenTo = Double.NaN;

  DenseOutput(Stepper stepper) {
    this.stepper = stepper;
    size = stepper.denseSize();
    values = new double[stepper.state().length];
    coefficients = new double[values.length * size];
  }

  /** The value of the polynomial whose coefficients stand at an offset, lowest power first. */
  static double polynomial(double[] coefficients, int offset, int size, double share) {
    double value = 0;
    for (int i = offset + size - 1; i >= offset; i--) {
      value = value * share + coefficients[i];
    }
    return value;
  }

  /** Must be called when the same step has been tried again. */
  void refresh() {
    writtenFrom = Double.NaN;
  }

  /** The state at a time. The array is valid until the next call. */
  double[] at(double time) {
    if (time == stepper.trialTime()) {
      return stepper.trial();
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = value(i, time);
    }
    return values;
  }

  /** One state at a time. */
  double value(int state, double time) {
    if (writtenFrom != stepper.time() || writtenTo != stepper.trialTime()) {
      writtenFrom = stepper.time();
      writtenTo = stepper.trialTime();
      for (int i = 0; i < values.length; i++) {
        stepper.writeInterpolant(i, coefficients, i * size);
      }
    }
    return polynomial(
        coefficients, state * size, size, (time - writtenFrom) / (writtenTo - writtenFrom));
  }

  /** When a state that is below zero at a time in the step passed zero. */
  double zeroCrossing(int state, double below) {
    double before = stepper.time();
    double after = below;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (before + after) / 2;
      if (value(state, middle) < 0) {
        after = middle;
      } else {
        before = middle;
      }
    }
    return before;
  }
}
