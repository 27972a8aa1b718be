package org.popdyn.engine.sweep.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Regime;

/** Cycles, tori and chaos against closed forms and published exponents. */
class MotionTest {
  /** About the point (3, 3): an unstable circle of radius 0.526 within a stable one of 0.851. */
  private static final String RINGS =
      "param r = 1; let q = (x - 3)^2 + (y - 3)^2; let g = q - q^2 - 0.2;"
          + " x' = g * (x - 3) - (y - 3); y' = g * (y - 3) + (x - 3); init x = 3 + r, y = 3";

  /** A circle of radius sqrt(m) that turns beside a forced state. */
  private static final String TORUS =
      "param m = 0.25, w = 1.37; let g = m - (x - 3)^2 - (y - 3)^2; x' = g * (x - 3) - w * (y - 3);"
          + " y' = g * (y - 3) + w * (x - 3); z' = 2 + sin(2 * pi * t) - z; init x = 3.4, y = 3, z = 1";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "N' = 2 + sin(t) - N; init N = 0 | 6.283185307 | 1.292893219 | 2.707106781 | 2 | -1",
        "N' = N * (1 - N / 10); init N = 1; every 1: N = 0.7 * N"
            + " | 1 | 5.254069879 | 7.505814113 | 6.433250561 | -0.643325056",
        "N' = N * (1 - N / 10); init N = 1; when N > 9: N = N / 2"
            + " | 2.397895273 | 4.5 | 9 | 7.109352 | 0",
        "N' = if(N(t - 1) > 1, -N, N); init N = 0.5 | 4 | 0.367879441 | 2.718281828 | 1.175201194 | 0",
        "population n; size W = total(n); birth n = 2; death n = 1 + W; init n = exp(-age);"
            + " every 1: n = 0.7 * n | 1 | 0.525406988 | 0.750581411 | 0.643325056 | -0.643325056"
      })
  void aCycleHasItsPeriodRangeAndExponent(
      String text, double period, double min, double max, double mean, double exponent) {
    Fate fate = new Fates(text).at();
    assertThat(fate.regime()).isEqualTo(Regime.CYCLE);
    assertThat(new double[] {fate.period(), fate.min(), fate.max(), fate.mean()})
        .containsExactly(new double[] {period, min, max, mean}, within(2e-6 * max));
    assertThat(fate.samples()).containsExactly(fate.max());
    assertThat(fate.lyapunov()).isCloseTo(exponent, within(1e-3));
    assertThat(fate.problem()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"1e-20, 1", "1e-9, 1e-9", "1e20, 1e6"})
  void theUnitsDoNotHideTheForcing(double size, double pace) {
    Fate fate =
        new Fates("param K = 1, s = 1; N' = s * N * (1 + sin(s * t) / 2 - N / K); init N = K / 2")
            .at("K=" + size, "s=" + pace);
    assertThat(fate.mean()).isCloseTo(size, withinPercentage(1e-4));
    assertThat(fate.lyapunov()).isCloseTo(-pace, withinPercentage(1e-2));
  }

  @Test
  void theStartChoosesBetweenACycleAndAnEquilibrium() {
    Fates rings = new Fates(RINGS);
    assertThat(rings.at("r=0.525").regime()).isEqualTo(Regime.EQUILIBRIUM);
    assertThat(rings.at("r=0.526").max()).isCloseTo(3.850650808, within(1e-6));
    Fate edge = rings.at("r=" + Math.sqrt(0.5 - Math.sqrt(0.05)));
    assertThat(edge.regime()).isEqualTo(Regime.UNDECIDED);
    assertThat(edge.problem()).contains("unstable");
  }

  @Test
  void theCyclesOfLotkaAndVolterraAreNeutral() {
    Fate fate = new Fates("x' = x * (1 - y); y' = y * (x - 1); init x = 2, y = 1").at();
    assertThat(fate.regime()).isEqualTo(Regime.CYCLE);
    assertThat(fate.max()).isCloseTo(2, within(1e-6));
    assertThat(fate.mean()).isCloseTo(1, within(1e-6));
    assertThat(fate.problem()).contains("neutral");
  }

  @Test
  void aComplexPairOfMultipliersGivesItsModulus() {
    Fate fate = new Fates(TORUS).at("m=-0.05");
    assertThat(fate.period()).isEqualTo(1);
    assertThat(fate.lyapunov()).isCloseTo(-0.05, within(1e-5));
  }

  @Test
  void aDoubledCycleHasAPeakForEachTurn() {
    // The sawtooth samples Ricker's map, whose two-cycle has the multiplier (1 - r a)(1 - r b).
    Fate fate =
        new Fates("N' = -0.1 * N; init N = 0.5; every 1: N = N * exp(2.3 * (1 - N) + 0.1)").at();
    double low = fate.min();
    assertThat(fate.period()).isEqualTo(2);
    assertThat(fate.samples()).contains(fate.max());
    assertThat(low * Math.exp(2.3 * (1 - low))).isCloseTo(2 - low, within(1e-5));
    assertThat(fate.lyapunov())
        .isCloseTo(Math.log(Math.abs((1 - 2.3 * low) * (1 - 2.3 * (2 - low)))) / 2, within(1e-4));
    assertThat(new Fates(Fates.MACKEY_GLASS).at("tau=14").samples()).hasSize(2);
  }

  @Test
  void aSpeciesThatIsAbsentFromACycleCouldInvade() {
    // The resident predator fixes the mean of x / (1 + x) at 0.5.
    Fate fate = new Fates(Fates.PREDATORS + ", z = 0; z' = z * (x / (1 + x) - 0.1)").at("K=5");
    assertThat(fate.regime()).isEqualTo(Regime.CYCLE);
    assertThat(fate.lyapunov()).isCloseTo(0.4, within(1e-5));
    assertThat(fate.problem()).contains("'z' is exactly 0");
  }

  @Test
  void aWindowCyclesAsItsRunningSumDoes() {
    Fate window =
        new Fates("N' = 2 * N * (1 - integral(N(s), s, t - 2, t - 0.5) / 1.5); init N = 0.5").at();
    Fate lags =
        new Fates("N' = 2 * N * (1 - M / 1.5); M' = N(t - 0.5) - N(t - 2); init N = 0.5, M = 0.75")
            .at();
    assertThat(window.regime()).isEqualTo(Regime.CYCLE);
    assertThat(window.period()).isCloseTo(lags.period(), withinPercentage(1e-3));
    assertThat(window.mean()).isCloseTo(1, within(1e-5));
  }

  @Test
  void anEventOnADateCountsAsEvenlySpaced() {
    Fate fate =
        new Fates(
                "calendar days from 2000-01-01; N' = 0.01 * N * (1 - N / 10); init N = 1;"
                    + " every 1 month from 2000-10-01: N = 0.97 * N")
            .at();
    assertThat(fate.period()).isCloseTo(365.2425 / 12, within(1e-9));
    assertThat(fate.lyapunov()).isCloseTo(-0.01 - Math.log(0.97) / fate.period(), within(1e-7));
    assertThat(fate.problem()).contains("line 4 keeps a date");
  }

  @Test
  void aPeriodThatTheTextDoesNotShowCanBeGiven() {
    String text = "N' = 2 + sin(t + sin(t) / 2) + sin(100 * t / 99) - N; init N = 1";
    assertThat(new Fates(text, "N", 0.1, 5).at().problem()).contains("the period of 5");
    assertThat(new Fates(text, "N", 1, 198 * Math.PI).at().period())
        .isCloseTo(198 * Math.PI, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1.37", "1.3", "4.1"})
  void aTorusIsNeitherACycleNorChaos(double turning) {
    Fate fate = new Fates(TORUS).at("w=" + turning);
    assertThat(fate.regime()).isEqualTo(Regime.QUASIPERIODIC);
    assertThat(fate.min()).isCloseTo(2.5, within(1e-6));
    assertThat(fate.mean()).isCloseTo(3, within(2e-3));
    assertThat(fate.lyapunov()).isCloseTo(0, within(1e-4));
  }

  @Test
  void aSlowSpiralIsNoTorus() {
    String linear = TORUS.replace("m - (x - 3)^2 - (y - 3)^2", "-1e-5");
    Fate fate = new Fates(linear, "x", 0.3, Double.NaN).at();
    assertThat(fate.regime()).isEqualTo(Regime.UNDECIDED);
    assertThat(fate.samples()).hasSize(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x' = 10 * (y - x); y' = x * (28 - z) - y; z' = x * y - 8 / 3 * z; init x = 1, y = 1, z = 1"
            + " | 0.9056 | 3",
        "x' = -y - z; y' = x + 0.2 * y; z' = 0.2 + z * (x - 5.7); init x = 1, y = 1, z = 1 | 0.071 | 8",
        Fates.MACKEY_GLASS + " | 0.0052 | 12",
        // A tent map's slope, once in each unit of time.
        "x' = 1; y' = 0; init x = 0, y = 0.3; when x > 1: x = 0, y = 1.9 * min(y, 1 - y) | 0.64185 | 1",
        // Ricker's map at r = 3, in a population whose births balance its deaths.
        "population n to age 20; size W = total(n); birth n = 1; death n = 1; init n = 0.5 * exp(-age);"
            + " every 1: n = n * exp(3 * (1 - W)) | 0.386 | 20"
      })
  void chaosHasItsKnownExponent(String text, double exponent, double percent) {
    Fate fate = new Fates(text).at();
    assertThat(fate.regime()).isEqualTo(Regime.CHAOS);
    assertThat(fate.period()).isNaN();
    assertThat(fate.lyapunov()).isCloseTo(exponent, withinPercentage(percent));
  }

  @Test
  void aChaoticTransientIsFollowedToItsEnd() {
    String text =
        "x' = 10 * (y - x); y' = x * (21.5 - z) - y; z' = x * y - 8 / 3 * z; init x = 0, y = 0.5, z = 20";
    Fate fate = new Fates(text, "z").at();
    assertThat(fate.regime()).isEqualTo(Regime.EQUILIBRIUM);
    assertThat(fate.mean()).isCloseTo(20.5, within(1e-9));
  }
}
