package org.popdyn.engine.sweep.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Regime;

/** Extinction, equilibria and unbounded growth against closed forms. */
class RestTest {
  private static final Fates ALLEE =
      new Fates(
          "param r = 1, K = 1, n = 1; N' = r * N * (N / K - 0.3) * (1 - N / K); init N = n * K");

  @Property(tries = 25, seed = "8")
  void theUnitsDoNotMoveTheEdgeOfABasin(
      @ForAll @IntRange(min = -9, max = 9) int time,
      @ForAll @IntRange(min = -15, max = 15) int size) {
    Fate below = ALLEE.at("r=1e" + time, "K=1e" + size, "n=0.299999");
    Fate above = ALLEE.at("r=1e" + time, "K=1e" + size, "n=0.300001");
    assertThat(below.regime()).isEqualTo(Regime.EXTINCT);
    assertThat(below.lyapunov()).isCloseTo(-0.3 * Math.pow(10, time), withinPercentage(1e-7));
    assertThat(above.regime()).isEqualTo(Regime.EQUILIBRIUM);
    assertThat(above.samples()).containsExactly(above.mean());
    assertThat(above.mean()).isCloseTo(Math.pow(10, size), withinPercentage(1e-7));
    assertThat(above.lyapunov()).isCloseTo(-0.7 * Math.pow(10, time), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // A fall from far above, a tiny equilibrium, and a slow climb to a vast one.
        "N' = -N + 3 * N^2 / (1 + N^2); init N = 1e15 | EQUILIBRIUM | 2.618033989 | -0.745355992",
        "N' = N * (1e-9 - N); init N = 1 | EQUILIBRIUM | 1e-9 | -1e-9",
        "N' = 1 - 1e-12 * N; init N = 0 | EQUILIBRIUM | 1e12 | -1e-12",
        "N' = N * (-1e-12 - (N - 1)^2); init N = 2 | EXTINCT | 0 | -1",
        "N' = -N^3; init N = 1 | EXTINCT | 0 | 0",
        "x' = y; y' = -0.01 * y - x; init x = 1, y = 0 | EXTINCT | 0 | -0.005",
        "x' = x * (2 - x); y' = y * (x - 2.5); init x = 3, y = 1 | EQUILIBRIUM | 2 | -0.5",
        // What happens only once, or fades, comes before the long run.
        "N' = N * (N - 0.3) * (1 - N); init N = 0.1; at 5000: N += 1 | EQUILIBRIUM | 1 | -0.7",
        "start 1990; N' = N * (N - 0.3) * (1 - N) - if(t > 2200 and t < 2210, N, 0); init N = 1"
            + " | EXTINCT | 0 | -0.3",
        "N' = N * (1 + exp(-t) - N); init N = 0.5 | EQUILIBRIUM | 1 | -1",
        "tally c; let h = if(c < 1000, 0.2 * N, 0); N' = N * (1 - N) - h; c' += h; init N = 1"
            + " | EQUILIBRIUM | 1 | -1",
        "N' = N * (1 - N); init N = 0.1; when N > 1.1: N = N / 2 | EQUILIBRIUM | 1 | -1",
        // Forcing that leaves the numbers constant, or drives them down.
        "N' = (1 + 0.5 * sin(t)) * N * (1 - N / 10); init N = 1 | EQUILIBRIUM | 10 | -1",
        "N' = N * (2 * sin(2 * pi * t) - 0.002 - N); init N = 1 | EXTINCT | 0 | -0.002",
        "N' = N * (1 - N); init N = 1; every 1: N = N / 4 | EXTINCT | 0 | -0.386294361",
        "N' = 0.25 * N(t - 1) * exp(-1) * (1 - N) - 1.25 * N; init N = 1 | EXTINCT | 0 | -1",
        "population n; size W = total(n); birth n = 1.001; death n = 1 + W; init n = exp(-age)"
            + " | EQUILIBRIUM | 0.001 | -0.001",
        "population n; size W = total(n); birth n = 0.999; death n = 1 + W; init n = exp(-age)"
            + " | EXTINCT | 0 | -0.001"
      })
  void aRunComesToRest(String text, Regime regime, double value, double exponent) {
    Fate fate = new Fates(text).at();
    assertThat(fate.regime()).isEqualTo(regime);
    assertThat(fate.period()).isNaN();
    assertThat(new double[] {fate.min(), fate.max(), fate.mean()})
        .containsExactly(new double[] {value, value, value}, within(1e-7 * value));
    assertThat(fate.lyapunov()).isCloseTo(exponent, within(-1e-4 * exponent));
  }

  @ParameterizedTest
  @CsvSource({"2.999, EQUILIBRIUM", "3, EQUILIBRIUM", "3.01, CYCLE", "1, EQUILIBRIUM"})
  void aSlowlyDampedOscillationIsNoCycle(double capacity, Regime regime) {
    assertThat(new Fates(Fates.PREDATORS).at("K=" + capacity).regime()).isEqualTo(regime);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "N' = 1e-7 * N; init N = 1 | 1e-7",
        "N' = N * (0.001 + 2 * sin(2 * pi * t)); init N = 1 | 0.001",
        "N' = N(t - 1) * exp(1); init N = 1 | 1",
        "N' = 1; init N = 1 | 0",
        "N' = N^2; init N = 1 | NaN",
        "population n to age 1; birth n = 0.01 / (1 - exp(-0.01)); death n = 0; init n = 1 | 0.01"
      })
  void growthWithoutLimitHasItsRate(String text, double rate) {
    Fate fate = new Fates(text).at();
    assertThat(fate.regime()).isEqualTo(Regime.UNBOUNDED);
    assertThat(fate.max()).isNaN();
    assertThat(fate.lyapunov()).isCloseTo(rate, within(rate > 0 ? 1e-4 * rate : 0));
  }

  @Test
  void aFaintSwingThatHardlyFadesIsNoCycle() {
    Fate fate =
        new Fates(
                "x' = -3e-5 * (x - 3) - (y - 3); y' = -3e-5 * (y - 3) + x - 3; init x = 3.001, y = 3")
            .at();
    assertThat(fate.regime()).isEqualTo(Regime.EQUILIBRIUM);
    assertThat(fate.lyapunov()).isCloseTo(-3e-5, within(1e-12));
    assertThat(fate.problem()).isNull();
  }

  @Test
  void slowGrowthUnderACeilingIsNotUnbounded() {
    String text = "N' = N * (0.001 * (1 - N / 1e40) + sin(2 * pi * t)); init N = 1";
    Fate fate = new Fates(text, "N", 0.1, Double.NaN).at();
    assertThat(fate.regime()).isEqualTo(Regime.UNDECIDED);
    assertThat(fate.max()).isGreaterThan(fate.min());
    assertThat(fate.problem()).contains("has not settled", "patience");
  }

  @Test
  void aStartOnAnUnstableEquilibriumIsDisturbedBothWays() {
    Fate edge = ALLEE.at("n=0.30000000000000004");
    assertThat(edge.regime()).isEqualTo(Regime.UNDECIDED);
    assertThat(edge.problem()).contains("larger numbers the regime is equilibrium", "extinct");
    Fate cycle = new Fates("N' = 2 * N * (1 - N(t - 1)); init N = 1").at();
    assertThat(cycle.regime()).isEqualTo(Regime.CYCLE);
    assertThat(cycle.problem()).contains("starts on an unstable equilibrium");
    Fate rivals =
        new Fates("x' = x * (1 - x - 2 * y); y' = y * (1 - y - 2 * x); init x = 0.1, y = 0.1").at();
    assertThat(rivals.mean()).isCloseTo(1, within(1e-9));
    assertThat(rivals.problem()).contains("stays on an unstable equilibrium", "a mean of 0");
  }

  @Test
  void anAbsentSpeciesGivesTheExponentOfItsInvasion() {
    Fate fate = new Fates(Fates.PREDATORS).at("K=5", "y0=0");
    assertThat(fate.regime()).isEqualTo(Regime.EQUILIBRIUM);
    assertThat(fate.lyapunov()).isCloseTo(5.0 / 6 - 0.5, within(1e-9));
    assertThat(fate.problem()).isEqualTo("'y' is exactly 0, but could invade.");
  }

  @Test
  void aDeepTroughIsNoExtinction() {
    Fates predators = new Fates(Fates.PREDATORS);
    Fate deep = predators.at("K=60");
    assertThat(deep.regime()).isEqualTo(Regime.CYCLE);
    assertThat(deep.min()).isPositive().isLessThan(1e-35);
    Fate lost = predators.at("K=1000");
    assertThat(lost.regime()).isEqualTo(Regime.UNDECIDED);
    assertThat(lost.problem()).contains("'x' falls so low", "logarithm");
  }

  @Test
  void aQuotaEmptiesAPopulationOrHoldsItAtAThreshold() {
    Fates quota = new Fates("param L = 0; N' = N * (1 - N / 10) - if(N > L, 3, 0); init N = 8");
    assertThat(quota.at().regime()).isEqualTo(Regime.EXTINCT);
    Fate held = quota.at("L=5");
    assertThat(held.regime()).isEqualTo(Regime.EQUILIBRIUM);
    assertThat(held.mean()).isCloseTo(5, within(1e-9));
    assertThat(held.problem()).contains("no Lyapunov exponent");
  }

  @Test
  void aRunningTotalHasAValueOnlyIfItSettles() {
    Fates harvest =
        new Fates("param h = 2; tally c; N' = N * (1 - N - h); c' += h * N; init N = 1", "c");
    assertThat(harvest.at().mean()).isCloseTo(2 * Math.log(2), within(1e-7));
    Fate lasting = harvest.at("h=0.2");
    assertThat(lasting.regime()).isEqualTo(Regime.EQUILIBRIUM);
    assertThat(lasting.mean()).isNaN();
    assertThat(lasting.problem()).contains("'c' keeps changing");
  }

  @Test
  void forcingWithoutAPeriodDecidesOnlyWhatIsClear() {
    String text =
        "param r = 1, trend = 0; N' = N * (r + sin(t) + sin(sqrt(2) * t) + trend * t - N); init N = 1";
    Fates erratic = new Fates(text, "N", 0.1, Double.NaN);
    assertThat(erratic.at().problem()).contains("no period");
    assertThat(erratic.at("r=-1").regime()).isEqualTo(Regime.EXTINCT);
    assertThat(erratic.at("r=-1", "trend=0.001").regime()).isEqualTo(Regime.UNDECIDED);
  }

  @Test
  void aMissingStartIsRefusedBeforeAnyPoint() {
    assertThatThrownBy(() -> new Fates("N' = -N"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'N' has no starting value");
  }
}
