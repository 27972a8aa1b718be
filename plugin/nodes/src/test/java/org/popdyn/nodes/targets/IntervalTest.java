package org.popdyn.nodes.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.measure.Models.formula;
import static org.popdyn.nodes.measure.Models.texts;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.measure.Models;

/** The interval of a solution, from the draws of a fit. */
class IntervalTest {
  private static TestRun solve(Model model, String... settings) {
    return Models.ofFormula(new SolveTargetNode(), model, "parameter=h", "target=0")
        .also(settings)
        .run();
  }

  /** A model in which r is normal about 1. */
  private static Model uncertain(String expression, double sd) {
    return Models.fitted(
        formula("h = 0.5, r = 1", expression), List.of("r"), 81, (x, y) -> List.of(1 + sd * x));
  }

  private static double[] sorted(Model model, ToDoubleFunction<List<Double>> of) {
    return model.uncertainty().draws().stream().mapToDouble(of).sorted().toArray();
  }

  @Test
  void eachDrawIsSolvedAndTheIntervalHoldsTheMiddleOnes() {
    Model model = uncertain("r^2 - h", 0.1);
    double[] exact = sorted(model, draw -> Math.pow(draw.get(0), 2));
    TestRun run = solve(model);
    assertThat(run.outputTable().last("lower")).isCloseTo(exact[2], within(1e-10));
    assertThat(run.outputTable().last("upper")).isCloseTo(exact[78], within(1e-10));
    assertThat(run.outputTable().last("draws_unsolved")).isZero();
    assertThat(run.outputModel("model").uncertainty()).isEqualTo(model.uncertainty());
    assertThat(solve(model, "threads=1").outputTable("draws")).isEqualTo(run.outputTable("draws"));
  }

  @Test
  void drawsBeyondTheRangeKeepTheirPlaceInTheInterval() {
    Model model = uncertain("r - h", 0.7);
    double[] exact = sorted(model, draw -> draw.get(0));
    TestRun run = solve(model);
    assertThat(run.outputTable().last("draws_unsolved"))
        .isEqualTo(Arrays.stream(exact).filter(r -> r < 0).count())
        .isGreaterThan(2);
    assertThat(run.outputTable().last("lower")).isNaN();
    assertThat(run.outputTable().last("upper")).isCloseTo(exact[78], within(1e-10));
    assertThat(texts(run.outputTable("draws"), "outcome")).containsOnly("solved", "below range");
    assertThat(run.warnings()).singleElement().asString().contains("no lower end");
    assertThat(solve(model, "confidence=0.5").outputTable().last("lower"))
        .isCloseTo(exact[20], within(1e-10));
  }

  @Test
  void drawsThatFailWidenBothEnds() {
    Model plain = uncertain("r - h", 0.1);
    double[] exact = sorted(plain, draw -> draw.get(0));
    Model model = uncertain("r - h\nrequire r < " + (exact[79] + exact[80]) / 2, 0.1);
    TestTable table = solve(model).outputTable();
    assertThat(table.last("draws_unsolved")).isEqualTo(1);
    assertThat(table.last("lower")).isCloseTo(exact[1], within(1e-10));
    assertThat(table.last("upper")).isCloseTo(exact[78], within(1e-10));
  }

  @Test
  void eachOfTwoSolutionsKeepsToItsOwnSide() {
    Model model = uncertain("r - 0.5 - (h - 2)^2", 0.1);
    double[] reach = sorted(model, draw -> Math.sqrt(draw.get(0) - 0.5));
    TestTable table = solve(model).outputTable();
    assertThat(table.numbers("lower"))
        .containsExactly(new double[] {2 - reach[78], 2 + reach[2]}, within(1e-9));
    assertThat(table.numbers("upper"))
        .containsExactly(new double[] {2 - reach[2], 2 + reach[78]}, within(1e-9));
  }

  @Test
  void aFittedParameterIsReplacedAndItsChangeUsesTheCorrelation() {
    Model plain = formula("h = 0.5, r = 1", "r - h");
    Model model =
        Models.fitted(
            plain, List.of("h", "r"), 81, (x, y) -> List.of(0.5 + 0.1 * x, 1 + 0.1 * x + 0.01 * y));
    TestRun run = solve(model);
    assertThat(run.outputTable().last("lower"))
        .isCloseTo(sorted(model, draw -> draw.get(1))[2], within(1e-10));
    assertThat(run.outputTable().last("change_lower"))
        .isCloseTo(sorted(model, draw -> draw.get(1) - draw.get(0))[2], within(1e-10));
    assertThat(run.outputModel("model").uncertainty().parameters()).containsExactly("r");

    TestRun alone = solve(Models.fitted(plain, List.of("h"), 81, (x, y) -> List.of(0.5 + 0.1 * x)));
    assertThat(alone.outputTable().last("lower")).isNaN();
    assertThat(alone.outputTable().last("change_upper")).isCloseTo(0.696, within(0.07));
    assertThat(alone.warnings()).singleElement().asString().contains("estimates only 'h'");
  }
}
