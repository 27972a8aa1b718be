package org.popdyn.engine.delay.integral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.Run;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.model.Series;

/** Whole runs with integrals, against equivalent equations that have none. */
class DistributedDelayTest {
  private static final String CROWDED = "N' = N * (1 - C); init N = 0.2;";

  /** Each gives C as an integral, and then as states; N is 0.2 before the start. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          integral(N(s), s, t - 3, t) / 3 | C' = (N - N(t - 3)) / 3; init C = 0.2
          integral(N(t - s), s, 0, 3) / 3 | C' = (N - N(t - 3)) / 3; init C = 0.2
          integral(N(s), s, t - 2, t - 1) | C' = N(t - 1) - N(t - 2); init C = 0.2
          integral(N(s), s, t - 1e-9, t) * 1e9 | let C = N(t - 5e-10)
          integral(N(s), s, t - 1000, t) / 1000 + N | M' = (N - 0.2) / 1000; init M = 0.2; let C = M + N
          integral(N(s), s, 0, t) / 10 | C' = N / 10; init C = 0
          integral(N(s) * exp(s - t), s, 0, t) | C' = N - C; init C = 0
          integral(N(t - a) * a * exp(-a), a, 0, 1000) | M' = N - M; C' = M - C; init M = 0.2, C = 0.2
          integral(N(t - a) * max(0, 1 - abs(a - 1)), a, 0, 5) | C' = M; M' = N - 2 * N(t - 1) + N(t - 2); init C = 0.2, M = 0
          integral(N(t - a) * exp(-((a - 1) / 1e-5)^2), a, 0, 5) * 1e5 / sqrt(pi) | let C = N(t - 1)
          integral(if(a > 1 and a < 1.01, N(t - a), 0), a, 0, 9) * 100 | C' = 100 * (N(t - 1) - N(t - 1.01)); init C = 0.2
          integral(N(s) * (1 + sin(s)), s, t - 1, t) | C' = N * (1 + sin(t)) - N(t - 1) * (1 + sin(t - 1)); init C = 0.2 * cos(1)
          integral(max(N(s), 1), s, t - 2, t) * N | M' = max(N, 1) - max(N(t - 2), 1); init M = 2; let C = M * N
          integral(N(s), s, t - 1 - N / 2, t) | M' = N; history M = 0.2 * t; let C = M - M(t - 1 - N / 2)
          integral(N(s), s, t / 2, t) | M' = N; init M = 0; let C = M - M(t / 2)
          integral(sqrt(N * N(s)), s, t - 1, t) | M' = sqrt(N) - sqrt(N(t - 1)); init M = sqrt(0.2); let C = M * sqrt(N)
          integral(integral(N(u), u, s - 1, s), s, t - 1, t) | C' = M; M' = N - 2 * N(t - 1) + N(t - 2); init C = 0.2, M = 0
          integral(2 * N(s) * exp(-integral(N(u), u, s, t)), s, 0, t) | C' = 2 * N - N * C; init C = 0
          integral(N(s)^2 * exp(-integral(N(u), u, s, t)), s, t - 2, t) | H' = N; history H = 0.2 * t; C' = N^2 - N * C - N(t - 2)^2 * exp(H(t - 2) - H); init C = 0.2 * (1 - exp(-0.4))
          """)
  void anIntegralActsAsItsEquivalent(String integral, String equivalent) {
    double[] times = {0.5, 3, 7.7, 20};
    Run truth = Run.simulate(CROWDED + equivalent, 1e-13, times);
    for (double tolerance : new double[] {1e-5, 1e-9}) {
      Run run = Run.simulate(CROWDED + "let C = " + integral, tolerance, times);
      assertClose(run.column(1), truth.column(1), 100 * tolerance);
      assertThat(run.warnings).isEmpty();
    }
  }

  @Test
  void crowdingByAWindowGivesItsReferenceValue() {
    String text = "y' = y * (1 - integral(y(s), s, t - 3, t) / 3); init y = 0.2";
    assertClose(Run.simulate(text, 1e-10, 12).column(1), new double[] {1.103986298349}, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-8, 1e-11})
  void integralsDoNotDisturbTheSteps(double tolerance) {
    String integral = "let C = integral(N(t - a) * a * exp(-a), a, 0, 1000)";
    String chain = "M' = N - M; C' = M - C; init M = 0.2, C = 0.2";
    Run run = Run.simulate(CROWDED + integral, tolerance, 200);
    Run plain = Run.simulate(CROWDED + chain, tolerance, 200);
    assertThat(run.work.acceptedSteps() + run.work.rejectedSteps())
        .isLessThan(2 * (plain.work.acceptedSteps() + plain.work.rejectedSteps()));
  }

  /** The solution is the sum over k of (-t^1.5)^k / Gamma(1.5 k + 1), a Mittag-Leffler function. */
  @Test
  void aPowerLawMemoryGivesItsSeries() {
    String text = "N' = -integral(N(s) / sqrt(t - s), s, 0, t) / sqrt(pi); init N = 1";
    double[] gamma = new double[40];
    gamma[0] = 1;
    gamma[1] = 0.75 * Math.sqrt(Math.PI);
    double truth = 1 - 1 / gamma[1];
    for (int k = 2; k < gamma.length; k++) {
      gamma[k] = gamma[k - 2] * (1.5 * k) * (1.5 * k - 1) * (1.5 * k - 2);
      truth += Math.pow(-1, k) / gamma[k];
    }
    assertClose(Run.simulate(text, 1e-8, 1).column(1), new double[] {truth}, 1e-6);
  }

  @Test
  void aWindowKeepsTheDigitsOfACrash() {
    Run run = Run.simulate("N' = -N; init N = 1; output W = integral(N(s), s, t - 3, t)", 1e-9, 60);
    assertClose(run.column(2), new double[] {Math.exp(-57) - Math.exp(-60)}, 1e-7);
    String culled = "N' = 0; init N = 1; at 5: N = 1e-16; M' = -1e16 * integral(N(s), s, t - 3, t)";
    run = Run.simulate(culled + " * (t > 8); init M = 10", 1e-9, 10);
    assertClose(run.column(2), new double[] {4}, 1e-9);
  }

  @Test
  void anEventCanWatchAnIntegral() {
    String text =
        "N' = 1; T' = 0; init N = 0, T = 0; when integral(N(s), s, t - 2, t) > 7: T = t, N = 0";
    assertClose(Run.simulate(text, 1e-9, 6).column(2), new double[] {4.5}, 1e-8);
  }

  @Test
  void aStartCanBeMadeConsistentWithTheHistory() {
    String text =
        """
        A' = 0.1 * A
        history A = exp(0.1 * t)
        J' = A - A(t - 2) * exp(-0.8) - 0.4 * J
        history J = integral(A(s) * exp(-0.4 * (t - s)), s, t - 2, t)
        M' = 0
        init M = integral(J(s), s, -1, 0)
        output W = integral(J(s), s, t - 1, t)
        """;
    Run run = Run.simulate(text, 1e-10, 0.4);
    double juveniles = 2 * (1 - Math.exp(-1));
    double window = 10 * (1 - Math.exp(-0.1)) * juveniles;
    double growth = Math.exp(0.04);
    double[] truth = {0.4, growth, growth * juveniles, window, growth * window};
    assertClose(run.rows.get(0), truth, 1e-9);
  }

  @Test
  void anInputOfManyRowsIsFollowed() {
    List<Double> times = IntStream.range(0, 600).mapToObj(i -> i / 12.0 - 10).toList();
    List<Double> values = IntStream.range(0, 600).mapToObj(i -> (double) (i * i % 7)).toList();
    Series rain = new Series("rain", Series.Use.STEPWISE_INPUT, times, values);
    double first = values.subList(0, 120).stream().mapToDouble(value -> value / 240).sum();
    String growth = "input rain\nN' = N * (W - N)\ninit N = 1\n";
    String states = "W' = (rain - rain(t - 10)) / 20\ninit W = " + first;
    String integral = "let W = integral(rain(s), s, t - 10, t) / 20";
    Run truth =
        Run.simulate(ModelFile.read(growth + states).withSeries(rain).equations(), 1e-12, 39);
    Run run =
        Run.simulate(ModelFile.read(growth + integral).withSeries(rain).equations(), 1e-9, 39);
    assertClose(run.column(1), truth.column(1), 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          integral(log(N(s) - 5), s, t - 1, t) | time 0
          integral(N(s) / (t - s), s, t - 1, t) | time 0
          integral(sqrt(2 - s), s, t - 1, t) | time 2
          integral(N(s), s, t, t + 1) | future
          integral(sin(1e9 * a * (1 - a)), a, 0, 1) | cannot meet the tolerance
          """)
  void anIntegralWithoutAValueEndsTheRun(String integral, String words) {
    assertThatThrownBy(() -> Run.simulate("N' = " + integral + "; init N = 1", 1e-8, 5))
        .isInstanceOf(PopDynException.class)
        .hasMessageContaining(words);
  }

  private static void assertClose(double[] values, double[] truth, double share) {
    assertThat(values).hasSameSizeAs(truth);
    for (int i = 0; i < truth.length; i++) {
      assertThat(values[i]).isCloseTo(truth[i], withinPercentage(100 * share));
    }
  }
}
