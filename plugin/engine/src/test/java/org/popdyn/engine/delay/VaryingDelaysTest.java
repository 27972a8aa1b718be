package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Run;

/** Delays that vary, vanish, or are shorter than the steps. */
class VaryingDelaysTest {
  /** Neves's equation, with two kinks that only the solution tells, and its value at time 10. */
  private static final String NEVES = "start 1;let when = log(y);y' = y * y(when) / t;init y = 1";

  private static final double NEVES_AT_10 = Math.pow(Math.E / (3 - Math.log(10)), Math.E);

  /** Each value follows from a closed form or a series. The first state is the one compared. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' = -y(0.5 * t);init y = 1 | 3 | -0.2617124713225
          y' = 0.1 * y(t - y) * exp(0.1 * y);history y = exp(t / 10) | 10 | 2.718281828459045
          y' = -0.5 * y(floor(t));init y = 1 | 4.5 | 0.046875
          y' = -y(t - 0 * y);init y = 1 | 5 | 0.006737946999085
          y' = -y(t - 1e-12);init y = 1 | 5 | 0.006737946999085
          start 2000;y' = -y(t - 1e-14);init y = 1 | 2005 | 0.006737946999085
          y' = -y(t - 0.01);init y = 1 | 5 | 0.006404770135104
          y' = -y(t - 1 + 0 * y);init y = 1 | 10 | 0.02024112654321
          y' = -y(t - 1 + 0 * t);history y = 0;init y = 1 | 2.5 | -0.375
          y' = y(t - sin(t)^2) * exp(sin(t)^2);history y = exp(t) | 10 | 22026.465794806718
          y' = y(t - abs(t - 2)) * exp(abs(t - 2));history y = exp(t) | 4 | 54.598150033144236
          y' = y(t - 3 - 2 * sin(5 * t)) * exp(3 + 2 * sin(5 * t));history y = exp(t) | 9 | 8103.083927575384
          y' = y(2 * t - 2);history y = 0;init y = 1 | 1.25 | 1.25
          y' = y(t / 2 - 1);history y = if(t > -0.5 and t < -0.4999, 10000, 0);init y = 0 | 2 | 2
          z' = y(t - 1 - z / 1e30);y' = 0;history y = if(abs(t + 0.5) < 1e-4, 1e4, 0);init z = 0 | 1 | 2
          y' = y(0);init y = 2 | 3 | 8
          start 1;y' = y(y - sqrt(2) + 1) / (2 * sqrt(t));init y = 1 | 3 | 1.7573059361772884
          z' = y(t - 30 - 0 * z);y' = 1000 * (exp(-((t - 50.3) / 0.02)^2) - exp(-((t - 50.4) / 0.02)^2));init y = 10, z = 0 | 2000 | 20003.544907701811
          y' = if(t > 2, y(2), 1);init y = 0 | 3 | 4
          let twice = 2 * y(t - 1);z' = twice(t / 2);y' = 1;history y = t;init z = 0 | 6 | 6
          y' = 0.5 * y(t - 0.001) * exp(0.0005) + y(t - 7) * exp(3.5) - y;history y = exp(t / 2) | 20 | 22026.465794806718
          """)
  void meetsClosedForms(String lines, double time, double expected) {
    assertThat(Run.simulate(lines, 1e-10, time).last(1))
        .isCloseTo(expected, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-6, 1e-8, 1e-10, 1e-12})
  void theErrorFollowsTheToleranceAcrossKinksThatDependOnTheState(double tolerance) {
    Run run = Run.simulate(NEVES, tolerance, 10);
    assertThat(run.last(1) / NEVES_AT_10).isCloseTo(1, within(10 * tolerance));
    assertThat(run.work.rejectedSteps()).isLessThan(40);
  }

  @Property(seed = "5", tries = 60)
  void anExponentialIsContinuedWhateverTheDelay(
      @ForAll @DoubleRange(min = -0.3, max = 1) double rate,
      @ForAll @DoubleRange(min = -9, max = 0.3) double logDelay,
      @ForAll @DoubleRange(min = 0, max = 1) double swing,
      @ForAll @IntRange(min = 4, max = 11) int digits) {
    double tolerance = Math.pow(10, -digits);
    String text =
        "param z = %s;let d = 10^%s * (1 + %s * cos(y));y' = z * exp(z * d) * y(t - d);history y = exp(z * t)"
            .formatted(rate, logDelay, swing);
    for (double[] row : Run.simulate(text, tolerance, 0.3, 0.9, 1.7, 3).rows) {
      assertThat(row[1] / Math.exp(rate * row[0])).isCloseTo(1, within(20 * tolerance));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-9", "1e-4", "1e-4 * (2 + sin(y))"})
  void aShortDelayDoesNotForceShortSteps(String delay) {
    String text = "y' = 0.1 * y * (1 - y(t - %s)) + 0.01 * sin(t / 5);init y = 0.1";
    long without = Run.simulate(text.formatted("0"), 1e-8, 1000).work.acceptedSteps();
    assertThat(Run.simulate(text.formatted(delay), 1e-8, 1000).work.acceptedSteps())
        .isLessThan(2 * without);
  }

  @Test
  void aBoundedDelayNeedsNoMoreMemoryInALongerRun() {
    String text = "y' = y * (1 - y(t - 2 - 0.3 * sin(t) - 0.2 * tanh(y)));init y = 0.5";
    assertThat(Run.simulate(text, 1e-6, 5000).work.mostKept())
        .isLessThanOrEqualTo(Run.simulate(text, 1e-6, 500).work.mostKept() + 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' = -y(2 * t - 3);init y = 1 | 'y' is read turns negative at time 3
          y' = y(t - x);x' = -1;init y = 1, x = 2 | 'y' is read turns negative at time 2
          y' = -y(t + y);init y = 1 | turns negative at time 0
          y' = 1;init y = 1;output ahead = y(2 * t) | turns negative at time 10
          y' = y(-t);history y = sqrt(t + 4) | history of 'y' is not a finite number at time -4
          """)
  void whatCannotBeReadIsRefused(String lines, String message) {
    assertThatThrownBy(() -> Run.simulate(lines, 1e-8, 10))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTimeThatSticksAtAJumpIsRefused() {
    assertThatThrownBy(() -> Run.simulate("N' = 2 * N(t - N);init N = 1;history N = 0", 1e-8, 5))
        .hasMessageContaining("At time 1 a delay that depends on the state sticks");
  }

  @Test
  void aTimeWithoutTheClockInItIsTakenWithAWarning() {
    Run run = Run.simulate("start 1;y' = y * y(log(y)) / t;init y = 1", 1e-10, 10);
    assertThat(run.last(1)).isCloseTo(NEVES_AT_10, withinPercentage(1e-6));
    assertThat(run.warnings).singleElement().asString().contains("Line 2", "To multiply");
  }
}
