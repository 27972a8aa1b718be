package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepperTest {
  private static final int COARSE = 20;

  /**
   * The errors at the end and within the last step, for y' = y cos(t), whose solution is
   * exp(sin(t)).
   */
  private static double[] errors(int steps) {
    Stepper stepper =
        new Stepper(
            (t, y, rates) -> rates[0] = y[0] * Math.cos(t),
            (t, y, slopes) -> slopes[0] = Math.cos(t),
            1e-4,
            0,
            new double[] {1});
    DenseOutput dense = new DenseOutput(stepper);
    stepper.restart();
    double[] errors = new double[3];
    for (int step = 1; step <= steps; step++) {
      stepper.attempt(2.0 * step / steps);
      double inside = stepper.time() + 0.6 / steps;
      errors[0] =
          Math.max(
              errors[0], Math.abs(stepper.trial()[0] - Math.exp(Math.sin(stepper.trialTime()))));
      errors[1] = Math.max(errors[1], Math.abs(dense.at(inside)[0] - Math.exp(Math.sin(inside))));
      errors[2] = Math.max(errors[2], stepper.error(0));
      stepper.accept();
    }
    return errors;
  }

  @ParameterizedTest
  @CsvSource({"0, the solution", "1, the interpolant", "2, the error estimate"})
  void convergesWithOrderFive(int which, String what) {
    double order = Math.log(errors(COARSE)[which] / errors(2 * COARSE)[which]) / Math.log(2);
    assertThat(order).as(what).isBetween(4.7, 5.5);
  }
}
