package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Run;

class ZeroDelaysTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "let take = if(# > 50, 20, 0);N' = 0.5 * N * (1 - N / 100) - take;output taken = take",
        "N' = 1 - if(# > 30, 3, 0) - if(N > 30, 1, 0) + N(t - 2) / 100",
        "N' = -1e6 * (# - 2 - cos(t))",
        "N' = N / 3;when # > 40: N = # / 2"
      })
  void aDelayOfZeroIsNoDelay(String lines) {
    String text = "param tau = 0;init N = 20;" + lines;
    Run plain = Run.simulate(text.replace("#", "N"), 1e-8, 3, 20);
    Run delayed = Run.simulate(text.replace("#", "N(t - tau)"), 1e-8, 3, 20);
    assertThat(delayed.rows).containsExactlyElementsOf(plain.rows);
    assertThat(delayed.work).isEqualTo(plain.work);
  }
}
