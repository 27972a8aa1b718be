package org.popdyn.nodes.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.stability.StabilityNode;

class EquilibriumValuesTest {
  /** Most cases have several rows. */
  private static final Map<String, TestRun> RUNS = new HashMap<>();

  /** The values come from closed forms, independent methods or print, as their last column says. */
  @ParameterizedTest
  @CsvFileSource(resources = "equilibria.csv", numLinesToSkip = 1)
  void equilibriaRootsAndLimitsMeetTheReference(
      String id, String overrides, String quantity, double expected, double tolerance) {
    TestRun run =
        RUNS.computeIfAbsent(
            id + overrides,
            key ->
                new TestRun(new StabilityNode())
                    .set("roots", "1")
                    .input(Cases.model(id, overrides))
                    .run());
    assertThat(run.warnings()).isEmpty();
    assertThat(value(run, quantity))
        .isCloseTo(expected, within(expected == 0 ? tolerance : tolerance * Math.abs(expected)));
  }

  private static double value(TestRun run, String quantity) {
    TestTable vector = run.outputTable("eigenvector");
    if (quantity.startsWith("limit.")) {
      return quantity.contains("/") ? vector.last("ratio") : vector.last("limit");
    }
    TestTable table = run.outputTable();
    int row = table.rows().size() - (quantity.startsWith("lower.") ? 2 : 1);
    String column = quantity.replaceFirst("^(eq|upper|lower)\\.", "").replace("root.", "leading_");
    return switch (column) {
      case "rho" -> Math.hypot(table.numbers("leading_re")[row], table.numbers("leading_im")[row]);
      case "stable" -> run.published().get("stable");
      default -> Double.parseDouble(table.rows().get(row).get(table.spec().require(column)));
    };
  }

  /** The threshold is (b - mu) / (b + 1), and is met to a part in 1e10 from both sides. */
  @ParameterizedTest
  @CsvSource({"-1e-10, unstable", "0, neutral", "1e-10, stable"})
  void extinctionBecomesStableAtTheThresholdOfHunting(double excess, String verdict) {
    TestTable table =
        new TestRun(new StabilityNode())
            .input(Cases.model("iguana-hunting-const", "h=" + 0.07 / 1.11 * (1 + excess)))
            .run()
            .outputTable();
    assertThat(table.rows().get(0).get(table.spec().require("verdict"))).isEqualTo(verdict);
  }

  /** With drought from t0 on, the births of ten years before have the later room too. */
  @Test
  void aFrozenScenarioIsTheModelWithItsLaterRates() {
    TestTable frozen =
        new TestRun(new StabilityNode())
            .set("time", "101")
            .input(Cases.model("alligator-1delay-drought", ""))
            .run()
            .outputTable();
    assertThat(frozen.last("F1")).isCloseTo(100 * 0.204600689153, within(1e-9));
    assertThat(frozen.last("f1")).isCloseTo(100 * 0.606543250329, within(1e-9));
  }
}
