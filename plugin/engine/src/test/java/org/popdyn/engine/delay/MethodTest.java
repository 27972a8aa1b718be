package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every method promises, on a coupled, nonlinear and forced problem with a known solution. */
class MethodTest {
  private static final double FROM = 0.3;

  enum Kind {
    ORDER_5(5, 4, 40, step -> new RungeKutta(Tableau.ORDER_5, step)),
    ORDER_8(8, 7, 10, step -> new RungeKutta(Tableau.ORDER_8, step)),
    RADAU(9, 5, 6, step -> new Radau(step, new Slopes(MethodTest::jacobian, step), 1e-14));

    final int order;
    final int interpolantOrder;

    /** So many steps are short enough to show the order, and twice as many stay above rounding. */
    final int steps;

    final Function<Step, Method> make;

    Kind(int order, int interpolantOrder, int steps, Function<Step, Method> make) {
      this.order = order;
      this.interpolantOrder = interpolantOrder;
      this.steps = steps;
      this.make = make;
    }
  }

  private static double[] exact(double t) {
    return new double[] {Math.exp(Math.sin(t)), 1 / (2 + Math.cos(t))};
  }

  private static void rates(double t, double[] y, double[] rates) {
    rates[0] = y[0] * (1 / y[1] - 2);
    rates[1] = y[1] * y[1] * (Math.sin(t) + Math.log(y[0])) / 2;
  }

  private static void jacobian(double t, double[] y, double[] slopes) {
    slopes[0] = 1 / y[1] - 2;
    slopes[1] = -y[0] / (y[1] * y[1]);
    slopes[2] = y[1] * y[1] / y[0] / 2;
    slopes[3] = y[1] * (Math.sin(t) + Math.log(y[0]));
  }

  private static Step start(double time) {
    Step step = new Step(MethodTest::rates, Shortcut.NONE, 8, time, exact(time));
    rates(time, step.state, step.rate);
    return step;
  }

  private static double errorAfter(Kind kind, int steps) {
    Step step = start(FROM);
    Method method = kind.make.apply(step);
    double error = 0;
    for (int i = 1; i <= steps; i++) {
      step.end = FROM + 3.0 * i / steps;
      method.attempt();
      error = Math.max(error, Math.abs(step.trial[0] - exact(step.end)[0]));
      step.advance();
      if (method instanceof Radau implicit) {
        implicit.accept();
      }
    }
    return error;
  }

  private static double interpolate(Step step, int state, double share) {
    double value = 0;
    for (int power = step.denseSize - 1; power >= 0; power--) {
      value = value * share + step.polynomials[state * step.denseSize + power];
    }
    return value;
  }

  /** The largest error within single steps from the true solution, and the largest estimate. */
  private static double[] localErrors(Kind kind, int steps) {
    double[] largest = new double[2];
    for (double time = FROM; time < 3; time += 0.05) {
      Step step = start(time);
      Method method = kind.make.apply(step);
      step.end = time + 3.0 / steps;
      method.attempt();
      for (int state = 0; state < 2; state++) {
        for (double share = 0.05; share < 1; share += 0.05) {
          double error = interpolate(step, state, share) - exact(step.timeAt(share))[state];
          largest[0] = Math.max(largest[0], Math.abs(error));
        }
        largest[1] = Math.max(largest[1], Math.abs(step.error[state]));
      }
    }
    return largest;
  }

  private static double order(double coarse, double fine) {
    return Math.log(coarse / fine) / Math.log(2);
  }

  @ParameterizedTest
  @EnumSource
  void theSolutionHasItsOrder(Kind kind) {
    // These methods have a very small leading error term, so the next one shows too.
    assertThat(order(errorAfter(kind, kind.steps), errorAfter(kind, 2 * kind.steps)))
        .isBetween(kind.order - 0.2, kind.order + 1.3);
  }

  @ParameterizedTest
  @EnumSource
  void theInterpolantAndTheEstimateHaveTheirOrders(Kind kind) {
    double[] coarse = localErrors(kind, 2 * kind.steps);
    double[] fine = localErrors(kind, 4 * kind.steps);
    assertThat(order(coarse[0], fine[0])).isCloseTo(kind.interpolantOrder + 1, within(0.5));
    assertThat(order(coarse[1], fine[1])).isCloseTo(kind.make.apply(start(0)).order(), within(0.5));
  }

  @ParameterizedTest
  @EnumSource
  void theEstimateHasTheSizeOfTheInterpolantsError(Kind kind) {
    double[] errors = localErrors(kind, 2 * kind.steps);
    assertThat(errors[1] / errors[0]).isBetween(0.3, 10.0);
  }

  @ParameterizedTest
  @EnumSource
  void anAttemptLeavesNoTraceInTheNext(Kind kind) {
    Step direct = start(FROM);
    direct.end = 0.5;
    kind.make.apply(direct).attempt();
    Step step = start(FROM);
    Method method = kind.make.apply(step);
    for (double end : new double[] {40, 0.31, 0.5, 0.5}) {
      step.end = end;
      method.attempt();
    }
    assertThat(step.trial).containsExactly(direct.trial, within(1e-14));
    assertThat(interpolate(step, 0, 0)).isEqualTo(step.state[0]);
    assertThat(interpolate(step, 0, 1)).isCloseTo(step.trial[0], within(1e-13));
  }

  @ParameterizedTest
  @EnumSource
  void anUndefinedRateSpoilsTheErrorAndIsNamed(Kind kind) {
    Step step = start(FROM);
    step.state[0] = -1;
    Method method = kind.make.apply(step);
    step.end = 0.4;
    method.attempt();
    assertThat(Double.isFinite(step.error[1])).isFalse();
    assertThat(method.firstUndefinedRate()).isNotNegative();
  }
}
