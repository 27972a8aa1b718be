package org.popdyn.engine.delay.integral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Run;

/** What the solver must know of an integral besides its value: its landmarks and its noise. */
class IntegralEchoTest {
  /** A pulse of area 0.1 passes through each kernel, so y gains a tenth of the kernel's area. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          integral(N(t - a) * exp(-((a - 5) / 0.01)^2), a, 0, 10) / sqrt(pi) | 0.01
          integral(N(t - a) * exp(-((a - 5 * M) / 0.01)^2), a, 0, 10) / sqrt(pi) | 0.01
          integral(N(t - a) * exp(-(100 * log(a / 5))^2) / a, a, 0, 10) / sqrt(pi) | 0.01
          integral(N(t - a) * max(0, 0.1 - abs(a - 5)), a, 0, 10) | 0.01
          integral(if(abs(t - s - 5) < 0.01, N(s), 0), s, 0, t) | 0.02
          integral(if(t - s > 5 * M and t - s < 5 * M + 0.02, N(s), 0), s, t - 10, t) | 0.02
          """)
  void aPulseIsNotMissedAsItPassesANarrowKernel(String integral, double area) {
    String quiet = "N' = 0; M' = 0; init N = 0, M = 1, y = 0; at 20: N = 1; at 20.1: N = 0";
    assertThat(Run.simulate(quiet + "; y' = " + integral, 1e-8, 1000).last(3))
        .isCloseTo(0.1 * area, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "integral(N - N(s), s, t - 1, t)",
        "N - integral(N(t - a) * exp(-((a - 3) / 0.1)^2), a, 0, 100) * 10 / sqrt(pi)"
      })
  void aRateThatFadesIntoNoiseDoesNotStallTheRun(String difference) {
    Run run = Run.simulate("N' = 1 - N; init N = 0.1, y = 0; y' = -y + " + difference, 1e-8, 200);
    assertThat(run.last(2)).isCloseTo(0, within(1e-9));
    assertThat(run.work.acceptedSteps() + run.work.rejectedSteps()).isLessThan(20_000);
  }
}
