package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Run;

/** Switches on states are located, and a threshold that holds a state is followed. */
class SwitchesTest {
  /** Each value follows from a closed form. The first state is the one compared. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          z' = floor(y);y' = 1;init y = 0, z = 0 | 100.5 | 5000
          z' = mod(y, 1);y' = 1;init y = 0, z = 0 | 100 | 50
          z' = abs(x);x' = v;v' = -x;init x = 0, v = 1, z = 0 | 31.41592653589793 | 20
          y' = min(y, 2);init y = 1 | 3 | 6.613705638880109
          y' = if(y > 2, sqrt(y - 2) * 0 - 1, 0);init y = 3 | 5 | 2
          z' = max(0, if(y > 1, 3, 0) - 1);y' = 1;init y = 0, z = 0 | 2 | 2
          z' = exp(-((y - 400.3) / 0.001)^2) * 1000 / sqrt(pi);y' = 1;init y = 0, z = 1 | 10000 | 2
          N' = 1 / (1 + ((D - 1370) / 10)^8);D' = 10;init D = 0, N = 100 | 365 | 102.05234430595406
          z' = sqrt(N);N' = -sqrt(N);init N = 1, z = 0 | 5 | 1
          N' = 0.5 * N * (1 - N / 100) - if(N > 50, 20, 0);init N = 10 | 50 | 50
          H' = if(N > 50, 20, 0);N' = 5 - if(N > 50, 20, 0);init N = 40, H = 0 | 12 | 50
          H' = max(0, if(N > 50, 20, 0) - 8);N' = 5 - if(50 < N, 20, 0);init N = 40, H = 0 | 12 | 30
          N' = t - if(N > 0, 3, 0);init N = 1 | 5 | 2
          N' = t - if(N >= 0, 3, 0);init N = 1 | 5 | 2
          N' = 2 - t - if(N > 1, 9, 0);init N = 1 | 3 | 0.5
          N' = 2 - if(N > 1 + t, 5, 0);init N = 0 | 7 | 8
          x' = 1 - if(x * x + y * y > 25, 4, 0);y' = -0.1;init x = 0, y = 4 | 10 | 4
          f' = 1 - if(f > 0, 3, 0) + m;m' = 1 - if(m > 0, 3, 0) + if(t > 5, 3, 0);init f = 1, m = 1 | 9 | 2
          N' = 1 - if(N > 0, 3, 0);init N = 1;every 2: N += 1 | 4.25 | 0.5
          z' = N(t - 1);N' = 1 - if(N > 2, 3, 0);init N = 0, z = 0 | 6 | 8
          """)
  void meetsClosedForms(String lines, double time, double expected) {
    Run run = Run.simulate(lines, 1e-10, time);
    assertThat(run.last(1)).isCloseTo(expected, withinPercentage(1e-6));
    assertThat(run.work.acceptedSteps() + run.work.rejectedSteps()).isLessThan(2000);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6, 1e-12})
  void aPopulationThatAQuotaEmptiesStaysAtZero(double tolerance) {
    Run run = Run.simulate("N' = 0.5 * N - if(N > 0, 20, 0);init N = 10", tolerance, 500);
    assertThat(run.last(1)).isZero();
    assertThat(run.warnings).isEmpty();
    String fed = "start 1990;N' = 3 * sin(t)^2 - if(N > 0, 5000, 0);init N = 47000";
    assertThat(Run.simulate(fed, tolerance, 2020).warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-12})
  void aQuotaLetsGoOfAnEmptiedPopulationLateInARun(double tolerance) {
    String text = "start 10000;N' = 300 + 200 * sin(t - 10000) - if(N > 0, 400, 0);init N = 1";
    Run run = Run.simulate(text, tolerance, 10000 + 20 * Math.PI + 5 * Math.PI / 6);
    assertThat(run.last(1) / (200 * Math.sqrt(3) - 200 * Math.PI / 3))
        .isBetween(1 - 1e-8, 1 + 1e-8);
    assertThat(run.work.acceptedSteps()).isLessThan(20_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let h = if(N / 100 > 0.5, 40, 0);N' = 10 - h;C' = h(t - 1)",
        "let h = if(N > 45 + t, 40, 0);N' = 10 - h;C' = h(t / 2)",
        "let h = if(N > 50, 40, 0);N' = 10 - h;C' = 0;output all = integral(h(s), s, 0, t)",
        "let h = if(N > 50, 40, 0);N' = 10 - h;C' = 0;every 1: C += h",
        "N' = 10 - if(N > 50, 40, 0);C' = if(N / 100 > 0.5, 40, 0)",
        "N' = 10 - if(N > 50, 40, 0);C' = 1 - if(C > 2, 4, 0);z' = N > 50 and C > 2;init z = 0"
      })
  void aThresholdThatIsAlsoTestedInAnotherWayGetsAWarning(String lines) {
    assertThat(Run.simulate(lines + ";init N = 40, C = 0", 1e-8, 5).warnings)
        .singleElement()
        .asString()
        .contains("at a threshold, by applying in part");
  }

  @Test
  void anOutputShowsHowFarARuleThatHoldsAThresholdApplies() {
    String text = "output take = if(N > 50, 20, 0);N' = 0.5 * N * (1 - N / 100) - take;init N = 10";
    assertThat(Run.simulate(text, 1e-8, 1, 50).column(2))
        .containsExactly(new double[] {0, 12.5}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """

          N' = 5 - if(N > 50 + N(t - 1) / 1000, 20, 0);init N = 40
          N' = 5 - 20 * floor(N / 50);init N = 40
          """)
  void aRuleThatCannotBeFollowedIsRefusedAndTheAdviceWorks(String lines) {
    assertThatThrownBy(() -> Run.simulate(lines, 1e-8, 50))
        .hasMessageContainingAll(
            "At time 2", "'N' switches back and forth", "min(20, 1000 * max(0, N - 50))");
    assertThat(
            Run.simulate("N' = 5 - min(20, 1000 * max(0, N - 50));init N = 40", 1e-8, 50).last(1))
        .isCloseTo(50.005, within(1e-6));
  }
}
