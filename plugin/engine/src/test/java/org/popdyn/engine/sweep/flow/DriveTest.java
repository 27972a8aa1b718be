package org.popdyn.engine.sweep.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Regime;

/** Forcing that is easily missed, and runs that look decided before they are. */
class DriveTest {
  /** Logistic growth has the mean of its rate times its capacity as its own mean. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 - N - exp(-(mod(t, 365) - 200)^2) | 365 | 0.99514396",
        "2 * sqrt(1e4 / pi) * exp(-1e4 * cos(pi * t)^2) - N | 1 | 0.63663569",
        "1 - N - 50 * exp(-(t - floor(t)) / 0.01) | 1 | 0.5",
        "1 + 0.5 * sin(2 * pi * t) - N / 1e-12 | 1 | 1e-12",
        "0.1 * (1 - N) + 0.2 * sin(2 * pi * t) - 0.2 * exp(-0.004 * t) | 1 | 1"
      })
  void theSeasonsHaveTheirOwnPeriod(String rate, double period, double mean) {
    Fate fate = new Fates("N' = N * (" + rate + "); init N = 1").at();
    assertThat(fate.regime()).isEqualTo(Regime.CYCLE);
    assertThat(fate.period()).isEqualTo(period);
    assertThat(fate.mean()).isCloseTo(mean, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.1 * (1 - N) - 0.3 / (1 + exp((t - 1200) / 2)) | EQUILIBRIUM | taken as constant",
        "0.1 * (1 - N / 100) - 1 / (1 + 0.01 * t) | EQUILIBRIUM | taken as constant",
        "0.1 * (1 - N) - 0.05 * exp(-0.0005 * t) | EQUILIBRIUM | taken as constant",
        "(N - 0.3) * (1 - N) - 5 * exp(-(t - 5000)^2) | EXTINCT | taken as constant",
        "0.1 * (1 - N) - 1 / (1 + (1e-4 * t)^2) | UNDECIDED | would recover",
        "0.1 * (1 - N) + sin(t) - 1 / (1 + 0.01 * t) | UNDECIDED | no period",
        "1 - 0.001 * t | UNDECIDED | keeps falling"
      })
  void aLateChangeCounts(String rate, Regime regime, String remark) {
    Fate fate = new Fates("N' = N * (" + rate + "); init N = 1", "N", 0.1, Double.NaN).at();
    assertThat(fate.regime()).isEqualTo(regime);
    assertThat(fate.problem()).contains(remark);
  }

  @Test
  void aBoomThatSlackensIsNotUnbounded() {
    Fate fate = new Fates("N' = N * (1 - X); X' = 1e-4 * (2 - X); init N = 50, X = 0").at();
    assertThat(fate.regime()).isEqualTo(Regime.UNDECIDED);
  }

  @Test
  void aTotalQuotaThatIsUsedUpLeavesTheCapacity() {
    Fate fate =
        new Fates(
                "let h = if(C < 1, 0.3, 0) * N; N' = N * (1 - N) - h; C' = h; init N = 0.5, C = 0")
            .at();
    assertThat(fate.regime()).isEqualTo(Regime.EQUILIBRIUM);
    assertThat(fate.mean()).isCloseTo(1, within(1e-7));
  }

  @Test
  void invadersStayFewAfterALongRun() {
    String text =
        "tally C; N' = N * (1 - N); every 1 from 1: N -= 0.3 * N, C += 0.3 * N;"
            + " when C > 300: N = 0; init N = 0.5";
    assertThat(new Fates(text, "N").at().lyapunov()).isCloseTo(1 + Math.log(0.7), within(1e-5));
  }

  @Test
  void theLeastImmigrationPreventsExtinction() {
    Fate fate = new Fates("N' = 1e-45 - N; init N = 1").at();
    assertThat(fate.regime()).isEqualTo(Regime.EQUILIBRIUM);
    assertThat(fate.mean()).isCloseTo(1e-45, withinPercentage(1e-7));
  }

  /** Rates that ignore age make the total logistic, with its mean rate as the pull. */
  @Test
  void aForcedCycleWithAgesHasTheExponentOfItsOrbit() {
    String text =
        "population n to age 5; size W = total(n); birth n = 3;"
            + " death n = 1 + 0.5 * sin(pi * t) + W; init n = 6 * exp(-3 * age)";
    Fate fate = new Fates(text).at();
    assertThat(fate.lyapunov()).isCloseTo(-2, within(1e-3));
    assertThat(fate.problem()).isNull();
  }
}
