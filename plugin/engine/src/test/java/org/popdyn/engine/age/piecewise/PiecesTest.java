package org.popdyn.engine.age.piecewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.language.Equations;

class PiecesTest {
  private static final Basis BASIS = Basis.gauss(12);

  private static Scan scan(String rate) {
    Equations equations =
        Equations.parse("population n\ndeath n = 1\ninit n = 1\nbirth n = " + rate);
    return Scan.overAge(
        List.of(equations.ages().populations().get(0).birth()), new Place(new double[0], 2, 1, 0));
  }

  @Test
  void gaussIsExactToDegree23() {
    assertThat(new Fit(BASIS).of(x -> Math.pow(x, 23), 0, 1).mean())
        .isCloseTo(1.0 / 24, within(1e-14));
  }

  @Test
  void aFitIntegratesAndKnowsItsError() {
    Fit fit = new Fit(BASIS).of(Math::exp, 1, 1.5);
    double[] integral = new double[13];
    Basis.integrate(fit.polynomial(), 0.5, integral);
    assertThat(Basis.valueOf(integral, 0.4)).isCloseTo(Math.exp(1.2) - Math.E, within(1e-14));
    assertThat(fit.error()).isLessThan(1e-13);
    assertThat(fit.of(x -> x < 1.001 ? 0 : 1, 1, 2).error()).isGreaterThan(0.1);
  }

  @Test
  void aScanFindsJumpsBendsAndKnots() {
    double[] breaks =
        scan("(age > 0.3) + abs(age - 2) + linear(age, 1, 0, 7, 1) + floor(age / 4)")
            .searches()
            .between(0, 6);
    assertThat(breaks).containsExactly(new double[] {0.3, 1, 2, 4}, within(1e-14));
  }

  @Test
  void aScanFindsAPeakBetweenTheNodes() {
    assertThat(scan("exp(-1e8 * (age - 0.5)^2)").hiddenPeak(0, 1.01, BASIS))
        .isCloseTo(0.5, within(0.02));
    assertThat(scan("age * exp(-age)").hiddenPeak(0, 2, BASIS)).isNaN();
  }

  @Test
  void halvingGoesFromLeftToRightAndHasALimit() {
    List<Double> ends = new ArrayList<>();
    Bisection.divide(0, 4, (from, to, must) -> to - from <= Math.max(0.5, from) && ends.add(to));
    assertThat(ends).containsExactly(0.5, 1.0, 2.0, 4.0);
    assertThatThrownBy(() -> Bisection.divide(0, 1, (from, to, must) -> false))
        .hasMessageContaining("50,000 pieces");
  }
}
