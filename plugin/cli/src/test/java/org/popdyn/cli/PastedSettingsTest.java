package org.popdyn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings take what was pasted, and find the names of a model that was. */
class PastedSettingsTest {
  private static final String PRINTED =
      "param 𝑟 = 2, µ = 0, K₀ = 1\nnext 𝑁 = 𝑟 × 𝑁 − µ ∗ K₀\ninit 𝑁 = 1";
  private static final String TYPED =
      "param r = 2, μ = 0, K0 = 1\nnext N = r * N - μ * K0\ninit N = 1";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          project --model - --steps 1 --set r=3,μ=–2×10⁻¹,K₀=5 --initial N=2 | 7
          project --model - --steps 1 --set 𝑟=3,µ=−1 --initial 𝑁=2 | 7
          evaluate --model - --expressions 𝑟²÷K₀ --vary r --from –3 --to 3 --points 2 | 9
          viability --model - --normal μ=0 --steps 1 --runs 2 --quantiles 50 | 2
          sweep --model - --x 𝑟=−1:5:2 --output trajectories --to 1 | 5
          """)
  void aLookAlikeStandsForTheName(String command, double last) {
    assertThat(Outcome.of(folder, PRINTED, command).lastNumber()).isEqualTo(last);
    assertThat(Outcome.of(folder, TYPED, command).lastNumber()).isEqualTo(last);
  }
}
