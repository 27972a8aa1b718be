package org.popdyn.nodes.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.measure.Models;

/** The labels of maps and matrices whose long run is known. */
class StepRegimesTest {
  private static final String PAIR = "stages j, a; init j = 3, a = 1; survive j -> a = 0.5; ";
  private static final String RIVALS =
      "next x = x * exp(2.2 * (1 - x - 0.5 * y)); next y = y * exp(p - y - x); ";

  private static TestTable at(String text, double p, String... settings) {
    return Sweeps.host(Sweeps.model("param p = 1; " + text), "x=p=" + p + ":" + p + ":1")
        .also(settings)
        .run()
        .outputTable("regimes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "next x = p * x * (1 - x); init x = 0.3 | 0.5 | extinct | 0 | 0.5 |",
        "next x = p * x * (1 - x); init x = 0.3 | 2.5 | equilibrium | 0.6 | 0.5 |",
        "next x = p * x * (1 - x); init x = 0.3 | 2.999 | equilibrium | 0.666555518506 | 0.999 |",
        "next x = p * x * (1 - x); init x = 0.3 | 3.2 | cycle 2 | 0.65625 | 0.4 |",
        "next x = p * x * (1 - x); init x = 0.3 | 3 | undecided | | | near a bifurcation",
        "next x = p * x * (1 - x); init x = 0.3 | 4.5 | unbounded | | | becomes negative",
        "next x = p * x / (1 + x / 1e15); init x = 1e-9 | 2 | equilibrium | 1e15 | 0.5 |",
        "next x = p * x / (1 + x * 1e15); init x = 1e9 | 2 | equilibrium | 1e-15 | 0.5 |",
        "next x = x * exp(p * (1 - x)); init x = 1 | 2.2 | cycle 2 | 1 | | lie exactly on an unstable",
        "next x = x * exp(p * (1 - x)); init x = 0.3 | 12 | extinct | 0 | | crashes",
        "next x = x * exp(p * (1 - x)); init x = 0 | 1.5 | extinct | 0 | | starts empty",
        "next x = x * x / p; init x = 2 | 2 | undecided | | | slight disturbance decides",
        "next x = 1 + p * (0.6 * (x - 1) - 0.8 * y); next y = p * (0.8 * (x - 1) + 0.6 * y); init x = 2, y = -1e-3"
            + " | 0.9997 | equilibrium | 1 | 0.9997 |",
        "next x = 1 + p * (0.6 * (x - 1) - 0.8 * y); next y = p * (0.8 * (x - 1) + 0.6 * y); init x = 2, y = -1e-3"
            + " | 0.9999999 | undecided | | | not settled",
        "next x = 1 + p * (0.6 * (x - 1) - 0.8 * y); next y = p * (0.8 * (x - 1) + 0.6 * y); init x = 2, y = -1e-3"
            + " | 1 | quasiperiodic | 1 | 1 |",
        PAIR + "breed a -> j = p; survive a -> a = 0.5 | 0.99998 | extinct | 0 | 0.99999333330 |",
        PAIR
            + "breed a -> j = p; survive a -> a = 0.5 | 1 | equilibrium | 3.33333333333 | 1 | depends on the start",
        PAIR + "breed a -> j = p; survive a -> a = 0.5 | 6 | unbounded | | 2 |",
        PAIR
            + "breed a -> j = p / 1.5; survive a -> a = 1.2 | 0 | unbounded | | 1.2 | sums to more than 1",
        PAIR + "breed a -> j = p - a | 0.5 | undecided | | | is negative (-0.5) at time 0",
        PAIR + "breed a -> j = 2; every 3: a -= p | 9 | undecided | | | a count cannot be negative",
        PAIR + "breed a -> j = p; require p < 2 | 3 | undecided | | | requires p < 2, but p is 3",
        PAIR + "breed a -> j = p; expect p < 1.2 | 1.28 | extinct | 0 | 0.8 | expects p < 1.2",
        "stages m, f; init m = 3, f = 1; survive m -> m = 0.5; survive f -> f = 0.5; breed f -> f = p * m / (m + f);"
            + " breed f -> m = p * m / (m + f) | 0.4 | extinct | 0 | 0.7 |",
        "next x = p * x - if(x > 1e6, 0.5 * x, 0); init x = 1 | 1.001 | quasiperiodic | | |",
        "next x = p * x + if(x < 1e-9, 1, 0); init x = 1 | 0.5 | cycle 31 | | 0.5 |",
        "next x = p * x; init x = 1; every 1000: x += 1 | 0.25 | cycle 1000 | 0.00133333333333 | 0.25 |",
        "next x = x * if(t < 5000, 2 / (1 + x), p); init x = 1 | 0.5 | extinct | 0 | 0.5 |",
        "next x = 0.5 * x + 2 + p * sin(pi * t / 2); init x = 1 | 1 | cycle 4 | 4 | 0.5 |",
        "next x = 0.5 * x + 2 + p * sin(pi * t / 2); init x = 1 | 0 | equilibrium | 4 | 0.5 |",
        "next x = 0.5 * x + 2 + p * sin(t); init x = 1 | 1 | quasiperiodic | 4 | | does not repeat",
        "next x = 0.5 * x + p * t; init x = 1 | 1 | undecided | | | may go on changing",
        "next x = x * exp(p * (1 - x(t - 1))); init x = 0.3 | 0.81 | equilibrium | 1 | 0.9 |",
        "next x = x * exp(p * (1 - x(t - 1))); init x = 0.3 | 1.1 | quasiperiodic | 1 | |",
        "next x = p; next h = h + x; init x = 1, h = 0 | 1 | undecided | | | running total",
        "next x = x * exp(p - x + 0.3 * sin(t)); init x = 1 | -0.001 | extinct | 0 | |",
        "next x = x * exp(2.3 * (1 - 0.5 * y - x)); next y = y * exp(0.02 * (1 - y)); init x = 0.5, y = p"
            + " | 1e-11 | equilibrium | 1.5 | 0.98 |",
        "next x = 0.97 * x + 0.5 * x * x / (20 + x) * exp(-x / 100); init x = p | 1e8 | equilibrium | | |",
        "next x = 0.9998 * x + 0.01 * x * x / (20 + x) * exp(-x / 100); init x = p | 1e10 | undecided | | | not settled",
        "next c = 0.97 * c; next x = 0.99 * x + 0.1 * x * x / (5 + x) * exp(-x / 100 - c); init c = p, x = 200"
            + " | 1e6 | equilibrium | | |",
        "next x = x * exp(p - 0.001 * t); init x = 50 | 1.1 | extinct | 0 | | as far as the run went",
        "next x = p * x; init x = 1 | 1.00001 | unbounded | | 1.00001 |",
        "tally h; next x = 2 * x / (1 + x); init x = 1; every 1: x -= x * if(h < 900, p, p / 2), h += x"
            + " | 0.4 | equilibrium | 0.6 | | running total",
        "let b = p * f * m / (f + m) * m / (m + 10); next f = b; next m = b; init f = 5, m = 5 | 1 | extinct | 0 | |",
        RIVALS + "init x = 3, y = 1 | 0.9 | cycle 2 | 1 | 0.904837418036 |",
        RIVALS
            + "init x = 3, y = 0 | 1.5 | cycle 2 | 1 | 1.6487212707 | would grow if they were added",
        RIVALS + "init x = 3, y = 1e-200 | 2.5 | cycle 2 | 2.5 | |",
      })
  void aPointHasItsLabelMeanAndMultiplier(
      String text, double p, String label, Double mean, Double multiplier, String problem) {
    TestTable table = at(text, p);
    assertThat(Sweeps.labels(table)).containsExactly(label);
    if (mean != null) {
      assertThat(table.last("mean")).isCloseTo(mean, within(1e-8 * mean));
    }
    if (multiplier != null) {
      assertThat(Math.exp(table.last("lyapunov"))).isCloseTo(multiplier, within(1e-9));
    }
    String said = Objects.toString(Models.texts(table, "problem").get(0), "");
    assertThat(said)
        .contains(problem == null ? "" : problem)
        .hasSizeLessThan(problem == null ? 1 : 400);
  }

  /** The sum of log |f'| along a run of two million steps, written out here. */
  @ParameterizedTest
  @ValueSource(doubles = {1.5, 2.2, 2.6, 2.8, 3, 3.5})
  void theExponentOfRickersMapIsThatOfAnIndependentSum(double r) {
    double x = 3;
    double sum = 0;
    int steps = 2_000_000;
    for (int step = -1000; step < steps; step++) {
      double growth = Math.exp(r * (1 - x / 10));
      sum += step < 0 ? 0 : Math.log(Math.abs(growth * (1 - r * x / 10)));
      x *= growth;
    }
    TestTable table =
        Sweeps.regimes(Sweeps.model(Sweeps.RICKER), "x=r=%s:%<s:1".formatted(r), "patience=");
    assertThat(table.last("lyapunov")).isCloseTo(sum / steps, within(sum > 0 ? 3e-3 : 1e-9));
    assertThat(table.last("mean")).isCloseTo(10, within(1e-3));
  }

  @Test
  void henonsMapHasItsPublishedExponent() {
    TestTable table =
        at("next x = 1 - p * x^2 + y; next y = 0.3 * x; init x = -0.1, y = 0", 1.4, "patience=16");
    assertThat(Sweeps.labels(table)).containsExactly("chaos");
    assertThat(table.last("lyapunov")).isCloseTo(0.4192, within(3e-3));
  }

  @Test
  void aModelWithManyStagesIsJudgedByItsRun() {
    TestTable table =
        Sweeps.regimes(
            Sweeps.model("param p = 1; next x = p * x / (1 + x) + 1e-9 * x(t - 210); init x = 1"),
            "x=p=0.5:2:2");
    assertThat(Sweeps.labels(table)).containsExactly("extinct", "equilibrium");
    assertThat(table.last("mean")).isCloseTo(1, within(1e-7));
  }

  @Test
  void aDelayOrTheTimeOfAnEventCanBeAnAxis() {
    String delayed = "param d = 1; next x = x * exp(0.7 * (1 - x(t - d))); init x = 0.3";
    assertThat(Sweeps.labels(Sweeps.regimes(Sweeps.model(delayed), "x=d=0:2:5")))
        .containsExactly("equilibrium", "undecided", "equilibrium", "undecided", "quasiperiodic");
    String culled = "param k = 1; next x = 2 * x / (1 + x); init x = 1; every k: x = 0.6 * x";
    assertThat(Sweeps.labels(Sweeps.regimes(Sweeps.model(culled), "x=k=0.5:2.5:5")))
        .containsExactly("extinct", "equilibrium", "cycle 3", "cycle 2", "cycle 5");
  }

  @Test
  void theYieldOfAHarvestIsAQuantityButItsRunningTotalIsNot() {
    String text = "tally h; next x = 2 * x / (1 + x); init x = 1; every 1: h += p * x, x -= p * x";
    assertThat(at(text, 0.25, "quantity=h - h(t - 1)").last("mean"))
        .isCloseTo(1.0 / 6, within(1e-9));
    assertThat(Models.texts(at(text, 0.25, "quantity=2 * h"), "problem").get(0))
        .contains("keeps changing");
    String chaotic = text.replace("2 * x / (1 + x)", "x * exp(3.5 - x)");
    assertThat(at(chaotic, 0.25, "quantity=2 * h").last("mean")).isNaN();
    assertThatThrownBy(() -> at(text, 0.25, "quantity=h")).hasMessageContaining("h - h(t - 1)");
  }
}
