package org.popdyn.nodes.bifurcation;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.nodes.bifurcation.Explored.Cells;

/** Equilibria along one parameter, against closed forms. */
class BranchesTest {
  static final String PREDATION =
      "param m = 0.5; N' = N * (1 - N / p) - N * P / (1 + N); P' = N * P / (1 + N) - m * P;"
          + "init N = 1, P = 0.5";

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e12})
  void aQuotaEndsInAFoldInAnyUnit(double unit) {
    String text = "N' = N * (1 - N / K) - p * K; init N = K; param K = " + unit;
    Explored found = Explored.of(text, 0, 1).hasPoints("fold", 0.25);
    assertThat(found.point(0).number("N") / unit).isCloseTo(0.5, within(1e-8));
    assertThat(found.point(0).text("summary")).contains("tipping point", "Just above it both");
    assertThat(found.run().published()).containsEntry("points", 1.0);
    assertThat(found.run().published().get("threshold")).isCloseTo(0.25, within(1e-12));
    for (Cells row : found.rows("branches", row -> !row.is("stable", ""))) {
      double share = row.number("N") / unit;
      assertThat(share * (1 - share)).isCloseTo(row.number("p"), within(1e-12));
      assertThat(row.number("leading_re")).isCloseTo(1 - 2 * share, within(1e-10));
      assertThat(row.is("stable", "true")).isEqualTo(share > 0.5);
    }
  }

  @Test
  void anAlleeEffectMakesTheThresholdBackward() {
    Explored found = Explored.of("N' = N * (p + 2 * N - N^2); init N = 1", -2, 1).isQuiet();
    found.hasPoints("fold, transcritical backward", -1, 0);
    assertThat(found.point(1).text("summary")).contains("p = 0,", "below it lies a threshold");
  }

  @Test
  void aPredatorInvadesAndThenCycles() {
    Explored found = Explored.of(PREDATION, 0.2, 8).isQuiet();
    found.hasPoints("transcritical forward, hopf", 1, 3);
    assertThat(found.point(0).text("summary")).contains("'P' can grow");
    assertThat(found.point(1).number("frequency")).isCloseTo(Math.sqrt(1.0 / 6), within(1e-10));
    assertThat(found.rows("branches").stream().map(row -> row.text("kind")).distinct())
        .containsExactly("extinct", "boundary", "interior");
  }

  @Test
  void aClosedBranchIsFoundAndFollowedRound() {
    String text = "N' = N * (1 - (N - 3)^2 - (p - 2)^2); init N = 1";
    Explored found = Explored.of(text, 0, 4).isQuiet().hasPoints("fold, fold", 1, 3);
    assertThat(found.rows("branches", row -> row.is("kind", "interior")))
        .allSatisfy(
            row ->
                assertThat(Math.hypot(row.number("N") - 3, row.number("p") - 2))
                    .isCloseTo(1, within(1e-11)));
  }

  @Test
  void branchesCrossAwayFromExtinction() {
    Explored.of("N' = (N - 2) * (p - N); init N = 1", 1, 3.5)
        .isQuiet()
        .hasPoints("transcritical", 2);
    Explored fork = Explored.of("N' = (N - 5) * (p - (N - 5)^2); init N = 1", -1, 2).isQuiet();
    fork.hasPoints("pitchfork forward", 0);
    assertThat(fork.rows("branches", row -> row.number("p") == 2))
        .map(row -> Math.round(1e9 * Math.pow(row.number("N") - 5, 2)) / 1e9)
        .containsExactlyInAnyOrder(0.0, 2.0, 2.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6, 1e-10})
  void branchesThatNearlyCrossAreKeptApart(double gap) {
    String text = "N' = (N - 2) * (p - N) + e; init N = 1; param e = ";
    Explored.of(text + gap, 1, 3.5).isQuiet().hasPoints("");
    double half = 2 * Math.sqrt(gap);
    Explored.of(text + -gap, 1, 3.5).isQuiet().hasPoints("fold, fold", 2 - half, 2 + half);
  }

  @Test
  void aDelayIsAParameterFromZeroOn() {
    Explored found = Explored.of("N' = N * (1 - N(t - p)); init N = 0.5", 0, 9).isQuiet();
    found.hasPoints("hopf, hopf", PI / 2, 5 * PI / 2);
    assertThat(found.rows("points"))
        .map(row -> row.text("boundary"))
        .containsExactly("true", "false");
  }

  @Test
  void aDistributedDelayHasItsHopfPoint() {
    String text = "N' = p * N * (1 - integral(N(t - s), s, 1, 2)); init N = 0.5";
    Explored found = Explored.of(text, 0.1, 2).isQuiet().hasPoints("hopf", PI * PI / 9);
    assertThat(found.point(0).number("frequency")).isCloseTo(PI / 3, within(1e-9));
  }

  @Test
  void aWindowOfInstabilityNarrowerThanAStepIsSeen() {
    String text =
        "let a = 1e-6 - (p - 1.234)^2; x' = a * (x - 1) - (y - 1); y' = (x - 1) + a * (y - 1);"
            + "init x = 1, y = 1";
    Explored.of(text, 0, 5).hasPoints("hopf, hopf", 1.233, 1.235);
  }

  @Test
  void aLinearModelHasAnUprightBranch() {
    String text = "stages J, A; breed A -> J = p; survive J -> A = 0.5; survive A -> A = 0.8";
    Explored.of(text + "; init J = 1, A = 1", 0, 2)
        .isQuiet()
        .hasPoints("transcritical vertical", 0.4);
  }

  @Test
  void aCeilingGivesAnUprightStretch() {
    Explored found = Explored.of("next N = min(p * N, 2); init N = 1", 0.5, 2);
    assertThat(found.point(0).text("direction")).isEqualTo("vertical");
    assertThat(found.rows("branches", row -> row.number("p") > 1.01 && row.number("N") > 0))
        .allMatch(row -> row.number("N") == 2 && row.is("stable", "true"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.9, 1, 0.77})
  void aCollapseFromACeilingIsNotGradual(double to) {
    Explored.of("next N = min(1.5 * N, 100) * (1 - p); init N = 10", 0, to)
        .hasPoints("transcritical vertical", 1.0 / 3);
  }

  @Test
  void aLineOfEquilibriaAtOneValueIsNoPitchfork() {
    Explored.of("N' = (1 - p) * N * (1 - N(t - 1) / 100); init N = 20", 0, 2)
        .hasPoints("transcritical vertical, transcritical vertical", 1, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e4, 1e5, 1e6, 1e8})
  void pointsCloseToZeroAreFoundInAHugeRange(double to) {
    Explored found = Explored.of(PREDATION, 0, to).hasPoints("transcritical forward, hopf", 1, 3);
    assertThat(found.rows("branches", row -> row.is("kind", "interior")))
        .allMatch(row -> row.number("branch") == 3 && row.number("p") > 1);
  }

  /**
   * A delay moves no root at 0. Half the young are female, and mates are found by the rarer sex.
   */
  @Test
  void twoSexesWithADelayHaveTheirThreshold() {
    String text =
        "let pairs = min(M, F); M' = 0.3 * pairs(t - 3) - (0.1 + p) * M;"
            + "F' = 0.3 * pairs(t - 3) - 0.1 * F; init M = 1, F = 1";
    Explored.of(text, 0.01, 0.5).isQuiet().hasPoints("transcritical vertical", 0.2);
  }

  @Test
  void aSecondRootOfGrowingInvadersIsNoPoint() {
    String text = "a' = a * (p - a) + b - a; b' = b * (p - b) + a - b; init a = 1, b = 1";
    assertThat(Explored.of(text, -1, 3).rows("points", row -> row.number("a") == 0))
        .map(row -> Math.round(row.number("p")))
        .containsExactly(0L);
  }

  @Test
  void aFrozenForcingIsAnalysed() {
    String text = "N' = N * (2 + sin(t) - p - N); init N = 1";
    Explored.of(text, 0, 4, "time:1").hasPoints("transcritical forward", 2 + Math.sin(1));
  }
}
