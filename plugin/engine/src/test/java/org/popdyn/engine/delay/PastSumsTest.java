package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.Run;
import org.popdyn.engine.language.Equations;

class PastSumsTest {
  private static final String STATES = "a' = -a;b' = -b / 2;c' = 1;init a = 1, b = 1, c = 3, y = 0";
  private static final String SUM = "let eggs = a + 2 * (b + 0.25 * c) + 0.5 * c";
  private static final String HISTORY = "history a = exp(-t), b = exp(-t / 2), c = 3 + t";
  private static final double END = 5;

  /** An antiderivative of the sum. */
  private static final DoubleUnaryOperator LAID =
      t -> -Math.exp(-t) - 4 * Math.exp(-t / 2) + 3 * t + t * t / 2;

  private static String model(double delay, String more) {
    return String.join(";", STATES, SUM, "y' = eggs(t - " + delay + ")", more);
  }

  private static int sumsIn(String text) {
    return DelaySolver.prepare(Equations.parse(text.replace(';', '\n'))).sums.all().size();
  }

  @ParameterizedTest
  @CsvSource({"2, 1e-6", "2, 1e-11", "0.0001, 1e-6", "0.0001, 1e-11", "0, 1e-9"})
  void aSumIsReadFromAHistoryThatChanges(double delay, double tolerance) {
    assertThat(Run.simulate(model(delay, HISTORY), tolerance, END).last(4))
        .isCloseTo(
            LAID.applyAsDouble(END - delay) - LAID.applyAsDouble(-delay),
            withinPercentage(500 * tolerance));
  }

  @ParameterizedTest
  @CsvSource({"2, 1e-6", "2, 1e-11", "0.0001, 1e-6", "0.0001, 1e-11"})
  void aSumIsReadFromAConstantHistoryAndAcrossAnEvent(double delay, double tolerance) {
    String text = model(delay, "history a = 7;at 1: c = c + 10");
    double given = (7 + 2 + 3) * delay;
    double released = 10 * (END - delay - 1);
    assertThat(sumsIn(text)).isOne();
    assertThat(Run.simulate(text, tolerance, END).last(4))
        .isCloseTo(
            given + released + LAID.applyAsDouble(END - delay) - LAID.applyAsDouble(0),
            withinPercentage(500 * tolerance));
  }

  @Test
  void oneSumServesEveryDelay() {
    assertThat(sumsIn(STATES + ";let n = a + b + c;y' = n(t - 1) * n(t - 2)")).isOne();
  }

  @Test
  void differencesAndMixedDelaysAreNoSums() {
    assertThat(sumsIn(STATES + ";y' = a(t - 1) + b(t - 1) + -2 * c(t - 1)")).isZero();
    assertThat(sumsIn(STATES + ";y' = a(t - 1) + b(t - 1) + c(t - 2)")).isZero();
  }
}
