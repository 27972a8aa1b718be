package org.popdyn.nodes.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.popdyn.nodes.bifurcation.Explored.Cells;

/** The cycles of maps, and the envelope. */
class CyclesTest {
  private static final String LOGISTIC = "next x = p * x * (1 - x); init x = 0.3";

  /** The last three are from Briggs (1991), Mathematics of Computation 57:435. */
  @Test
  void theLogisticMapDoublesItsPeriodAtTheKnownValues() {
    Explored found = Explored.of(LOGISTIC, 0, 4).isQuiet();
    found.hasPoints(
        "transcritical forward, flip forward, flip forward, flip forward, flip forward, flip",
        1,
        3,
        1 + Math.sqrt(6),
        3.5440903596,
        3.5644072661,
        3.5687594195);
    for (Cells row : found.rows("branches", row -> row.number("period") == 2)) {
      double r = row.number("p");
      assertThat(row.number("leading_re")).isCloseTo(4 + 2 * r - r * r, within(1e-9));
    }
    // At 4 the map is conjugate to a tent of slope 2. A hop to another cycle would break the order.
    List<Double> longest =
        found.rows("branches", row -> row.number("period") == 16).stream()
            .sorted(Comparator.comparingDouble(row -> row.number("p")))
            .map(row -> row.number("leading_re"))
            .toList();
    assertThat(longest).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(longest.get(longest.size() - 1)).isCloseTo(-65_536, within(0.01));
  }

  @Test
  void aCycleOfThreeStepsIsFoundInItsWindow() {
    Explored found = Explored.of(LOGISTIC, 3.8, 3.9, "longest-period:3");
    assertThat(found.rows("points", row -> row.is("kind", "fold")))
        .singleElement()
        .satisfies(row -> assertThat(row.number("p")).isCloseTo(1 + Math.sqrt(8), within(1e-10)));
  }

  @Test
  void aDelayedMapBeginsToCircle() {
    String text = "next x = p * x * (1 - x(t - 1)); init x = 0.3";
    Explored found = Explored.of(text, 0.5, 2.1, "longest-period:1").isQuiet();
    found.hasPoints("transcritical forward, neimark-sacker", 1, 2);
    assertThat(found.point(1).number("frequency")).isCloseTo(Math.PI / 3, within(1e-10));
  }

  /** With u = x - 2, the cycle of u -> -p u - u^3 has u^2 = 1 - p. */
  @Test
  void aFlipMayBeBackward() {
    String text = "next x = 2 - p * (x - 2) - (x - 2)^3; init x = 2.1";
    Explored found = Explored.of(text, 0.5, 1.5).hasPoints("flip backward", 1);
    assertThat(found.point(0).text("summary")).contains("below it and is unstable", "abrupt");
    for (Cells row : found.rows("branches", row -> row.number("period") == 2)) {
      assertThat(Math.pow(row.number("x") - 2, 2)).isCloseTo(1 - row.number("p"), within(1e-9));
    }
  }

  @Test
  void aSwingOfAbsentStagesIsNoPointOnceTheyCanGrow() {
    String text =
        "stages J, A; breed A -> J = p / (1 + A); survive J -> A = 1; survive A -> A = 0.001;"
            + "init J = 1, A = 1";
    Explored found = Explored.of(text, 0.01, 10);
    assertThat(found.rows("points", row -> row.number("total") == 0))
        .map(row -> row.text("kind"))
        .containsExactly("transcritical");
  }

  @Test
  void aLifeWithOneBreedingHasACycleOfOneCohort() {
    String text =
        "stages J, A; survive J -> A = 0.5 / (1 + 0.01 * (J + 2 * A)); breed A -> J = p;"
            + "init J = 10, A = 5";
    Explored found = Explored.of(text, 0, 10);
    assertThat(found.rows("points", row -> row.number("total") == 0))
        .hasSize(2)
        .allMatch(row -> row.is("boundary", "true"));
    assertThat(found.rows("branches", row -> row.number("period") == 2 && row.number("A") == 0))
        .hasSizeGreaterThan(20)
        .allMatch(row -> Math.abs(row.number("J") - (50 * row.number("p") - 100)) < 1e-8);
  }

  @Test
  void theStartOfARunFollowsTheParameter() {
    String text = "next N = N * exp(0.5 * (1 - N / p) * (N / (0.3 * p) - 1)); init N = 0.9 * p";
    assertThat(Explored.of(text, 100, 1000, "runs:4").rows("envelope"))
        .hasSize(8)
        .allMatch(row -> Math.abs(row.number("min") / row.number("p") - 1) < 1e-6);
  }

  @Test
  void anOutputThatReadsTheTimeHasNoValue() {
    Explored found = Explored.of(LOGISTIC + "; output late = t * x", 2.5, 3.3, "runs:2");
    assertThat(found.rows("branches")).allMatch(row -> row.is("late", ""));
    assertThat(found.rows("envelope", row -> row.is("variable", "late")))
        .allMatch(row -> row.is("max", ""));
  }

  @Test
  void swingsThatDieAwayAreNoCycle() {
    Explored flip =
        Explored.of("next N = N * exp(p * (1 - N)); init N = 0.1", 1.9, 1.99, "runs:10");
    Explored turn =
        Explored.of("next x = p * x * (1 - x(t - 1)); init x = 0.2", 1.8, 1.99, "runs:20");
    for (Explored found : List.of(flip, turn)) {
      assertThat(found.rows("envelope")).isNotEmpty().allMatch(row -> row.is("period", ""));
    }
  }

  @Test
  void theEnvelopeOfACircleGrowsAsARoot() {
    String text =
        "let g = p - (x - 3)^2 - (y - 3)^2; x' = g * (x - 3) - (y - 3); y' = (x - 3) + g * (y - 3);"
            + "init x = 3.5, y = 3";
    Explored found = Explored.of(text, -1, 2, "runs:5").isQuiet();
    List<Cells> rows = found.rows("envelope", row -> row.is("variable", "x"));
    assertThat(rows).hasSize(7);
    for (Cells row : rows) {
      double radius = Math.sqrt(Math.max(0, row.number("p")));
      assertThat(row.number("max")).isCloseTo(3 + radius, within(1e-4));
      assertThat(row.number("min")).isCloseTo(3 - radius, within(1e-4));
      assertThat(Double.isNaN(row.number("period"))).isEqualTo(radius == 0);
    }
  }

  @Test
  void swingsThatTheStartMissesAreASecondAttractor() {
    String text = BranchesTest.PREDATION.replace("P = 0.5", "P = 0");
    Explored found = Explored.of(text, 4, 5, "runs:2");
    assertThat(found.rows("envelope", row -> row.is("variable", "P")))
        .map(row -> row.number("attractor") + " " + (row.number("max") > 1))
        .containsExactly("1.0 false", "2.0 true", "1.0 false", "2.0 true");
  }

  /** Its swings take twice the mean age of breeding, about an equilibrium at W = log(p). */
  @Test
  void soAreThoseOfAnAgeModel() {
    String text =
        "population n to age 2; size W = total(n, age >= 1.5); death n = 0; init n = 0;"
            + "birth n = 2 * p * exp(-W) from age 1.5 to 2";
    List<Cells> rows =
        Explored.of(text, 11, 13, "runs:1").rows("envelope", row -> row.is("variable", "W"));
    assertThat(rows).map(row -> row.number("max") > Math.log(12)).containsExactly(false, true);
    assertThat(rows.get(1).number("period")).isCloseTo(3.5, within(0.01));
  }

  @Test
  void chaosAndGrowthAreMarkedInTheEnvelope() {
    Explored found = Explored.of(LOGISTIC, 3.9, 4.5, "runs:2 longest-period:1");
    List<Cells> rows = found.rows("envelope", row -> row.is("variable", "x"));
    assertThat(rows.get(0).number("max")).isCloseTo(3.9 / 4, within(1e-3));
    assertThat(rows.get(0).text("problem")).contains("does not repeat");
    assertThat(rows.get(1).number("max")).isNaN();
    assertThat(found.warnings()).contains("At 2 of the 2 values");
  }
}
