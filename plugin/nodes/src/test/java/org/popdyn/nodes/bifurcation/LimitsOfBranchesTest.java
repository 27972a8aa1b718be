package org.popdyn.nodes.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

/** What is said, and kept, where a model or a setting does not allow the whole analysis. */
class LimitsOfBranchesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          N' = N * (p - N); init N = 1 | parameter:q | 'q'
          N' = N * (p - N); init N = 1 | to:0 | must differ
          N' = N * (p - N); init N = 1 | second:p second-from:0 second-to:1 | first parameter already
          param q = 3; N' = N * (p - q * N); init N = 1 | second:q | Its value in the model is 3
          N' = N * (p + sin(t) - N); init N = 1 | | time
          N' = N * (p - N); init N = 1; require p < 1.5 # too fast | | too fast
          next N = N(t - p) / 2; init N = 1 | | whole
          """)
  void aSettingThatCannotWorkIsExplained(String text, String settings, String message) {
    assertThatThrownBy(() -> Explored.of(text, 0, 2, settings == null ? "" : settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          N' = 1 + p + N; init N = 1 | No equilibrium without negative numbers | false
          S' = I - p * S * I; I' = p * S * I - I; init S = 1, I = 1 | line or surface | true
          N' = N * (p - N); init N = 1; every 1: N = N / 2 | event | true
          N' = 1 - (1 - p) * N; init N = 1 | without bound near p = 1, | true
          N' = 1 + sqrt(1.3 - p) - N; init N = 1 | has no value beyond | true
          N' = if(N < 2, 1 + p, 0.5) - N; init N = 1 | a rate jumps there | true
          N' = N * (1 - N); init N = p | no leading root, changes with 'p' | true
          """)
  void whatCannotBeFollowedIsSaidAndTheRestIsKept(String text, String warning, boolean kept) {
    Explored found = Explored.of(text, 0, 2);
    assertThat(found.warnings()).contains(warning);
    assertThat(found.rows("branches").size() > 10).isEqualTo(kept);
  }

  @Test
  void aVeryUnstableCycleIsLeftWithItsReason() {
    Explored found = Explored.of("next N = N * exp(p * (1 - N)); init N = 0.5", 1, 5);
    assertThat(found.warnings()).contains("cycles of 16 steps", "too unstable");
  }

  @Test
  void predationThatDependsOnARatioHasNoPointsAtExtinction() {
    String text =
        "let eaten = p * N * P / (P + p * N); N' = N * (1 - N) - eaten; P' = 0.5 * eaten - 0.2 * P;"
            + "init N = 0.5, P = 0.1";
    assertThat(Explored.of(text, 0, 4).hasPoints("hopf", 4.0 / 3).warnings())
        .contains("ends at p = 1.66667 with 'N', 'P' at 0");
  }

  @Test
  void aCornerOfARateIsPassedAndNamed() {
    Explored found = Explored.of("N' = p - N + 2 * max(0, N - 1); init N = 1", 0, 2);
    assertThat(found.warnings()).contains("changes abruptly at p = 1");
    assertThat(found.rows("branches", row -> row.number("N") > 1.01))
        .allMatch(row -> row.is("stable", "false"));
    assertThat(found.point(0).text("kind")).isEqualTo("fold");
  }

  /**
   * The catch is limited to 80, which the lower root of the quota, 200, meets at an effort of 0.4.
   */
  @ParameterizedTest
  @CsvSource({"p, 0.4, below", "(1 - p), 0.6, above"})
  void aFoldAtACornerHasItsPlaceAndSideButNoCurve(String effort, double value, String side) {
    String text =
        "param r = 0.5; init N = 900; N' = r * N * (1 - N / 1000) - min(80, N * " + effort;
    Explored found = Explored.of(text + ")", 0, 1, "second:r second-from:0.4 second-to:0.6");
    Explored.Cells fold = found.rows("points", row -> row.is("kind", "fold")).get(0);
    assertThat(fold.number("p")).isCloseTo(value, within(1e-9));
    assertThat(fold.text("summary")).contains("Just " + side + " it both are gone");
    assertThat(found.warnings()).contains("a boundary is missing from the plane");
  }

  @Test
  void aBranchThatFallsToATinyRemnantGoesOn() {
    Explored found = Explored.of("N' = N * (1 - N / max(1 - p, 1e-6)); init N = 1", 0, 2).isQuiet();
    assertThat(found.hasPoints("").rows("branches", row -> row.number("N") > 0))
        .allMatch(row -> row.number("branch") == 2)
        .anyMatch(row -> row.number("p") == 2);
  }

  @Test
  void aConditionThatFailsAtTheFrozenTimeIsNamed() {
    String text = "N' = N * (p + t - N); init N = 1; expect t < 5 # the forecast ends";
    assertThat(Explored.of(text, 0, 1, "time:6").warnings()).contains("Line 4", "forecast ends");
    Explored.of(text, 0, 1, "time:4").isQuiet();
  }

  @Test
  void aSmallClosedBranchNeedsMoreSearchesOrAGuess() {
    String text = "param c = 1.43; N' = N * (0.01 - (N - 3)^2 - 4 * (p - c)^2); init N = 1";
    Explored.of(text, 0, 4).hasPoints("");
    Explored.of(text, 0, 4, "searches:60").hasPoints("fold, fold", 1.38, 1.48);
    TestRun guessed = Explored.prepare(text, 0, 4, "set:p=1.4");
    new Explored(guessed.input("guesses", TestTable.parse("N\n3.05")).run())
        .hasPoints("fold, fold", 1.38, 1.48);
  }

  @Test
  void aGuessThatLeadsNowhereIsNamed() {
    TestRun run = Explored.prepare("N' = 1 + p + N; init N = 1", 0, 1, "");
    assertThat(new Explored(run.input("guesses", TestTable.parse("N\n3")).run()).warnings())
        .contains("1 of the guesses led to no equilibrium", "No equilibrium without");
  }

  @Test
  void itCanBeCancelled() {
    assertThatThrownBy(Explored.prepare(BranchesTest.PREDATION, 1, 5, "").cancelled()::run)
        .isInstanceOf(CancelledException.class);
  }
}
