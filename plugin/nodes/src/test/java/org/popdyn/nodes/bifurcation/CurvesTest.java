package org.popdyn.nodes.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.popdyn.nodes.bifurcation.Explored.Cells;

/** Curves in two parameters, against closed forms. */
class CurvesTest {
  /** The curves of a kind have the equation "gap = 0", and reach from one value of p to another. */
  private static List<Cells> assertCurve(
      Explored found, String kind, ToDoubleFunction<Cells> gap, double from, double to) {
    List<Cells> rows = found.rows("curves", row -> row.is("kind", kind));
    rows.forEach(row -> assertThat(gap.applyAsDouble(row)).isCloseTo(0, within(1e-8)));
    double[] values = rows.stream().mapToDouble(row -> row.number("p")).sorted().toArray();
    assertThat(new double[] {values[0], values[values.length - 1]})
        .containsExactly(new double[] {from, to}, within(1e-3));
    return rows;
  }

  @Test
  void invasionAndCyclesBoundAPredatorsEquilibrium() {
    Explored found =
        Explored.of(BranchesTest.PREDATION, 0.2, 8, "second:m second-from:0.2 second-to:0.95");
    ToDoubleFunction<Cells> prey = row -> row.number("m") / (1 - row.number("m"));
    assertCurve(found, "transcritical", row -> row.number("p") - prey.applyAsDouble(row), 0.25, 8);
    assertCurve(found, "hopf", row -> row.number("p") - 1 - 2 * prey.applyAsDouble(row), 1.5, 8);
    assertThat(found.isQuiet().rows("curves")).allMatch(row -> row.is("boundary", "true"));
  }

  /** Ludwig, Jones and Holling (1978): r = 2 N^3 / (1 + N^2)^2 and K = 2 N^3 / (N^2 - 1). */
  @Test
  void theBudwormsFoldsMeetInACusp() {
    String text = "param K = 10; N' = p * N * (1 - N / K) - N^2 / (1 + N^2); init N = 1";
    Explored found = Explored.of(text, 0.3, 1, "second:K second-from:1 second-to:30").isQuiet();
    ToDoubleFunction<Cells> gap =
        row -> {
          double n = row.number("N");
          return Math.hypot(
              row.number("p") - 2 * n * n * n / Math.pow(1 + n * n, 2),
              row.number("K") * (n * n - 1) / (2 * n * n * n) - 1);
        };
    assertThat(assertCurve(found, "fold", gap, 0.3, 3 * Math.sqrt(3) / 8))
        .allMatch(row -> row.number("curve") == 1);
  }

  @Test
  void onlyTheFirstHopfCurveOfADelayBoundsStability() {
    String text = "param r = 1; N' = r * N * (1 - N(t - p)); init N = 0.5";
    Explored found = Explored.of(text, 0, 5, "second:r second-from:0.5 second-to:2").isQuiet();
    ToDoubleFunction<Cells> gap =
        row ->
            row.number("p") * row.number("r") / Math.PI - (row.is("boundary", "true") ? 0.5 : 2.5);
    assertThat(assertCurve(found, "hopf", gap, Math.PI / 4, 5))
        .anyMatch(row -> row.is("boundary", "false"))
        .allMatch(row -> Math.abs(row.number("frequency") - row.number("r")) < 1e-8);
  }

  /** Its polynomial is z^3 - q z^2 - p, whose reduced one has b0 = 1 - p^2 and b2 = -p q. */
  @Test
  void aJuryMarginHasItsCurve() {
    String text = "param q = 0.5; next x = q * x + p * x(t - 2); init x = 1";
    Explored found = Explored.of(text, 0.1, 0.95, "second:q second-from:0 second-to:1.5");
    assertCurve(found, "transcritical", row -> row.number("p") + row.number("q") - 1, 0.1, 0.95);
    ToDoubleFunction<Cells> gap = row -> 1 - row.number("p") * (row.number("p") + row.number("q"));
    assertThat(assertCurve(found, "jury", gap, 0.5, 0.95))
        .allMatch(row -> row.is("boundary", "false") && row.is("condition", "|b2| < |b0|"));
  }

  /** Only the product of p and q counts. */
  @Test
  void aCyclesFlipIsTracedToo() {
    String text = "param q = 1; next x = p * q * x * (1 - x); init x = 0.3";
    Explored found =
        Explored.of(text, 2, 3.5, "second:q second-from:0.9 second-to:1.1 longest-period:2");
    ToDoubleFunction<Cells> gap =
        row ->
            row.number("p") * row.number("q") - (row.number("period") == 1 ? 3 : 1 + Math.sqrt(6));
    assertThat(assertCurve(found, "flip", gap, 3 / 1.1, 3.5))
        .anyMatch(row -> row.is("equilibrium", "cycle"));
  }
}
