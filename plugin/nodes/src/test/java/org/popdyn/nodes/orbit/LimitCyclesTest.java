package org.popdyn.nodes.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.orbit.Found.assertNear;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestTable;

class LimitCyclesTest {
  private static final String PREDATORS =
      "N' = N * (1 - N / %s) - N * P / (1 + N); P' = P * (N / (1 + N) - 0.3); init N = 1, P = 1;";

  /** A circle of radius sqrt(m) about (2, 2), which attracts if the sign is 1 and else repels. */
  private static String hopf(double m, double turning, int sign) {
    return ("let u = x - 2; let v = y - 2; let g = %s * (%s - u^2 - v^2);"
            + "x' = g * u - %s * v; y' = g * v + %3$s * u; init x = 2.1, y = 2")
        .formatted(sign, m, turning);
  }

  @Property(seed = "8", tries = 10)
  void theHopfNormalFormHasItsCircle(
      @ForAll @DoubleRange(min = 0.02, max = 2) double m,
      @ForAll @DoubleRange(min = 0.5, max = 5) double turning) {
    Found found = Found.of(hopf(m, turning, 1));
    double period = 2 * Math.PI / turning;
    assertNear(found.period(), period, 1e-10);
    assertNear(found.first("max"), 2 + Math.sqrt(m), 1e-9);
    assertNear(found.number("y", "min"), 2 - Math.sqrt(m), 1e-9);
    assertNear(found.first("mean"), 2, 1e-10);
    assertThat(found.first("peak_time")).isZero();
    assertNear(found.number("y", "peak_time"), period / 4, 1e-5);
    assertNear(found.leading(), Math.exp(-2 * m * period), 1e-8);
    assertThat(found.run().outputTable("multipliers").rows().get(0)).endsWith("true");
    assertThat(found.run().published())
        .containsEntry("period", found.period())
        .containsEntry("stable", 1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | x,y;2.45,2",
        "guessed-period:3 | x,y;2.6,2",
        "guessed-period:3 | x,y;2.5,2;2,2.5;1.5,2;2,1.5"
      })
  void aGuessFindsTheRepellingCircle(String settings, String guess) {
    Found found = Found.near(hopf(0.25, 2, -1), settings, guess);
    assertNear(found.first("max"), 2.5, 1e-9);
    assertNear(found.leading(), Math.exp(Math.PI / 2), 1e-9);
    assertThat(found.text("stable")).isEqualTo("false");
  }

  @Test
  void anOrbitIsAGuessForOtherParameters() {
    TestTable orbit = Found.of(hopf(0.25, 2, 1)).orbit();
    Found found = new Found(Found.prepare(hopf(0.3, 2.2, -1), "").input("guesses", orbit).run());
    assertNear(found.period(), Math.PI / 1.1, 1e-10);
    assertThat(found.run().warnings()).isEmpty();
  }

  @Test
  void aCycleThatHardlyAttractsIsFoundFromARunThatHasNotSettled() {
    Found found = Found.of(hopf(1e-5, 1, 1));
    assertNear(found.first("max") - 2, Math.sqrt(1e-5), 1e-5);
    assertThat(found.warnings()).contains("approaching");
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 5, 30})
  void theMultiplierOfAPlaneIsTheExponentialOfTheMeanDivergence(double capacity) {
    String divergence =
        "output div = 1 - 2 * N / " + capacity + " - P / (1 + N)^2 + N / (1 + N) - 0.3;";
    Found found =
        Found.of(PREDATORS.formatted(capacity) + divergence + "output intake = N / (1 + N)");
    assertNear(found.leading(), Math.exp(found.number("div", "mean") * found.period()), 1e-8);
    assertNear(found.number("intake", "mean"), 0.3, 1e-9);
  }

  @Test
  void aStartOrAGuessBesideTheUnstableEquilibriumLeadsToTheCycle() {
    String text = PREDATORS.formatted(5);
    double period = Found.of(text).period();
    assertNear(Found.of(text, "initial:N=0.428571428571,P=1.306122449").period(), period, 1e-9);
    assertNear(Found.near(text, "", "N,P;0.5,1.3").period(), period, 1e-9);
  }

  @Test
  void aSlowStateIsNotTakenForAnUnboundedOne() {
    Found found = Found.of(PREDATORS.formatted(5) + "Z' = 1e-4 * (N - Z); init Z = 0");
    assertNear(found.number("Z", "mean"), found.first("mean"), 1e-6);
    assertNear(found.leading(), Math.exp(-1e-4 * found.period()), 1e-9);
  }

  @Test
  void anAbsentCompetitorHasTheMultiplierOfItsInvasion() {
    Found found =
        Found.of(PREDATORS.formatted(5) + "Q' = max(0, Q) * (N / (1 + N) - 0.2); init Q = 0");
    assertNear(found.leading(), Math.exp(0.1 * found.period()), 1e-9);
    assertThat(found.warnings()).contains("nothing disturbs it");
  }

  @Test
  void lotkaAndVolterraHaveANeutralFamilyWithTheDigitsOfItsTroughs() {
    Found found = Found.of("N' = N * (1 - P); P' = P * (N - 1); init N = 40, P = 1");
    assertThat(found.text("verdict")).isEqualTo("neutral");
    assertThat(found.text("stable")).isEmpty();
    assertNear(found.first("max"), 40, 1e-8);
    assertNear(found.first("min"), 40 * Math.exp(-40), 1e-7);
    assertNear(found.first("mean"), 1, 1e-9);
    assertThat(found.warnings()).contains("family");
  }

  /** The well-known periods of this oscillator. */
  @ParameterizedTest
  @CsvSource({"1, 6.6632868593231", "10, 19.078369566939", "1000, 1614.4011258"})
  void vanDerPolsOscillatorHasItsPeriodHoweverStiff(double mu, double period) {
    Found found = Found.of("x' = y; y' = " + mu + " * (1 - x^2) * y - x; init x = 2, y = 0");
    assertNear(found.period(), period, 1e-10);
    assertThat(found.text("verdict")).isEqualTo("stable");
  }

  @Test
  void aGuessedPeriodFindsAnOrbitWithinChaos() {
    String lorenz =
        "x' = 10 * (y - x); y' = x * (28 - z) - y; z' = x * y - 8 / 3 * z; init x = 1, y = 1, z = 1";
    Found found = Found.of(lorenz, "guessed-period:1.55");
    double[] moduli = found.multipliers("modulus");
    assertNear(found.period(), 1.558652210716, 1e-10);
    assertNear(moduli[0] * moduli[2], Math.exp(-41.0 / 3 * found.period()), 1e-8);
  }

  @Test
  void switchesInTheRatesGiveTheirJumpsToTheMultipliers() {
    Found found =
        Found.of(
            "x' = if(z < 0.5, 1, 0) - x; y' = if(x < 0.5, 1, 0) - y; z' = if(y < 0.5, 1, 0) - z; init x = 0.1, y = 0.6, z = 0.8");
    double golden = (1 + Math.sqrt(5)) / 2;
    assertNear(found.period(), 6 * Math.log(golden), 1e-10);
    assertThat(found.multipliers("modulus"))
        .containsExactly(
            new double[] {1, Math.pow(golden, -6), Math.pow(golden, -12)}, within(1e-9));
  }

  @Test
  void aCullAtAThresholdMakesACycle() {
    Found found = Found.of("N' = 0.5 * N * (1 - N / 100); init N = 5; when N > 90: N = 60");
    assertNear(found.period(), 2 * Math.log(6), 1e-10);
    assertThat(found.text("stable")).isEqualTo("true");
    // From one cull to the next, P goes to P / 2 + 1.
    found = Found.of("N' = P * N; P' = 0; init N = 1, P = 1; when N > 3: N = 1, P = P / 2 + 1");
    assertNear(found.period(), Math.log(3) / 2, 1e-10);
    assertNear(found.leading(), 0.5, 1e-9);
  }

  @Test
  void aRelayWithADelayHasItsClosedForm() {
    Found found = Found.of("x' = if(x(t - 1) > 0.5, 0, 1) - x; init x = 0.3");
    assertNear(found.period(), 2 * Math.log(2 * Math.E - 1), 1e-10);
    assertNear(found.first("min"), 0.5 / Math.E, 1e-10);
    assertThat(found.leading()).isLessThan(1e-9);
  }

  /** A run that has settled comes back after a period, and stays within the extremes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "N' = 1.8 * N * (1 - N(t - 1)); init N = 0.5",
        "N' = 4 * N * (1 - N(t - 1)); init N = 0.5",
        "N' = 1.8 * N * (1 - N(t - 0.8 - 0.2 * N)); init N = 0.5",
        "N' = 2 * N * (1 - N(t - 1)) - max(0, N - 1.5); init N = 0.5",
        "N' = 2.2 * N * (1 - integral(N(s), s, t - 1.3 - 0.1 * N, t - 0.5)); init N = 0.5",
        "let born = 8 * N * exp(-N); N' = born(t - 4) - 0.7 * N; init N = 0.5",
        "N' = I(t - 10) - 3 * N * I; I' = 3 * N * I - I; init N = 0.89, I = 0.01"
      })
  void aCycleWithDelaysIsThatOfALongRun(String text) {
    Found found = Found.of(text);
    double period = found.period();
    int rows = 2000;
    String times = "from:400 to:" + (400 + period) + " step:" + period / rows;
    double[] run = Simulation.of(Found.model(text), times).numbers("N");
    DoubleSummaryStatistics seen = Arrays.stream(run, 0, rows).summaryStatistics();
    assertNear(Simulation.value(Found.model(text), "N", 400 + 3 * period), run[0], 1e-6);
    assertThat(seen.getMax() / found.first("max")).isBetween(1 - 1e-4, 1 + 1e-8);
    assertThat(seen.getMin() / found.first("min")).isBetween(1 - 1e-7, 1 + 1e-3);
    assertNear(found.first("mean"), seen.getAverage(), 1e-6);
  }

  @Test
  void aDistributedDelayHasTheMultiplierOfItsChainOfEquations() {
    Found chain =
        Found.of("N' = 2.5 * N * (1 - b); a' = N - a; b' = a - b; init N = 0.5, a = 0.5, b = 0.5");
    Found spread =
        Found.of(
            "N' = 2.5 * N * (1 - integral(N(s) * (t - s) * exp(s - t), s, t - 1e20, t)); init N = 0.5");
    assertNear(spread.period(), chain.period(), 1e-9);
    assertNear(spread.leading(), chain.leading(), 1e-8);
  }
}
