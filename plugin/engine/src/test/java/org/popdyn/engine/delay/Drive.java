package org.popdyn.engine.delay;

import java.util.function.DoubleFunction;

/** A bare run of a stepper under its step control, with a count of the work. */
final class Drive {
  final Stepper stepper;
  long evaluations;
  int jacobians;

  /** The accepted steps, by the order of their error estimate: 5, 8, and 6 if implicit. */
  final int[] steps = new int[9];

  private final double tolerance;
  private final StepControl control;

  Drive(Rates rates, Jacobian jacobian, double tolerance, double... initial) {
    this.tolerance = tolerance;
    stepper =
        new Stepper(
            (t, y, results) -> {
              evaluations++;
              rates.evaluate(t, y, results);
            },
            (t, y, slopes) -> {
              jacobians++;
              jacobian.evaluate(t, y, slopes);
            },
            Shortcut.NONE,
            tolerance,
            0,
            initial);
    control = new StepControl(stepper, 1e-6, Double.POSITIVE_INFINITY);
    stepper.restart();
  }

  /** The state at a time. */
  double[] to(double stop) {
    while (stepper.time() < stop) {
      pass(stop);
      stepper.accept();
    }
    return stepper.state();
  }

  /** The largest relative error of the first state on the way to a time, within the steps too. */
  double errorTo(double stop, DoubleFunction<Double> exact) {
    double error = 0;
    while (stepper.time() < stop) {
      pass(stop);
      for (double share = 0.125; share <= 1; share += 0.125) {
        double value = 0;
        for (int power = stepper.denseSize() - 1; power >= 0; power--) {
          value = value * share + stepper.interpolants()[power];
        }
        double time = stepper.time() + share * (stepper.trialTime() - stepper.time());
        error = Math.max(error, Math.abs(value / exact.apply(time) - 1));
      }
      stepper.accept();
    }
    return error;
  }

  int implicitSteps() {
    return steps[6];
  }

  /** Tries steps until one passes. */
  private void pass(double stop) {
    while (true) {
      double from = stepper.time();
      double to = control.propose(from, stop);
      stepper.attempt(to);
      double error = 0;
      for (int i = 0; i < stepper.state().length; i++) {
        double size = Math.max(Math.abs(stepper.state()[i]), Math.abs(stepper.trial()[i]));
        double floor = stepper.state()[i] == 0 ? 1e-30 : 1e-305;
        error = Math.max(error, stepper.error(i) / (tolerance * size + floor));
      }
      if (error <= 1) {
        steps[stepper.order()]++;
        control.accepted(to - from, error);
        return;
      }
      if (StepControl.isShortest(from, to) || evaluations > 20_000_000) {
        throw new ArithmeticException("Stuck");
      }
      control.rejected(to - from, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
    }
  }
}
