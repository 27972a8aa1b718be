package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Run;

class ResiduesTest {
  private static final String PARENTS = "A' = -A;init A = 1;history A = exp(-t)";

  /** The young of the last two years, whose exact number is {@link #young}. */
  private static String ageClass(double death) {
    return "param d = %s;%s;J' = A - exp(-2 * d) * A(t - 2) - d * J;init J = %s"
        .formatted(death, PARENTS, young(death, 0));
  }

  private static double young(double death, double time) {
    return Math.exp(-time) * Math.expm1(2 * (1 - death)) / (1 - death);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-8, 1e-12})
  void aClassIsRightUntilItIsWarnedOf(double tolerance) {
    double floor = -Math.log(tolerance) / 0.99;
    Run before = Run.simulate(ageClass(0.01), tolerance, floor - 4);
    assertThat(before.warnings).isEmpty();
    assertThat(before.last(2)).isCloseTo(young(0.01, floor - 4), withinPercentage(5));
    assertThat(Run.simulate(ageClass(0.01), tolerance, floor + 7).warnings)
        .singleElement()
        .asString()
        .contains("'J' has fallen below about");
  }

  @Test
  void errorsThatDieFasterThanTheClassNeedNoWarning() {
    Run run = Run.simulate(ageClass(1.5), 1e-8, 100);
    assertThat(run.warnings).isEmpty();
    assertThat(run.last(2)).isCloseTo(young(1.5, 100), withinPercentage(1e-3));
  }

  @Test
  void anIntegralHasNoSuchFloor() {
    String text = PARENTS + ";output J = integral(A(s) * exp(-0.01 * (t - s)), s, t - 2, t)";
    Run run = Run.simulate(text, 1e-8, 100);
    assertThat(run.warnings).isEmpty();
    assertThat(run.last(2)).isCloseTo(young(0.01, 100), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x' = 0.1 * x - 0.3 * x(t - 1);init x = 1",
        "x' = 4 * x * (1 - x(t - 1));init x = 0.5",
        "x' = -0.1 * y(t - 1);y' = x - y;init x = 1, y = 1",
        "A' = 0;J' = A - A(t - 2);init A = 0, J = 1;at 5: J = 1e-20"
      })
  void otherFallsGetNoWarning(String text) {
    assertThat(Run.simulate(text, 1e-8, 300).warnings).isEmpty();
  }
}
