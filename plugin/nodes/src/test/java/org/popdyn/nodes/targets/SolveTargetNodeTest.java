package org.popdyn.nodes.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.popdyn.nodes.measure.Models.formula;
import static org.popdyn.nodes.measure.Models.managed;
import static org.popdyn.nodes.measure.Models.text;
import static org.popdyn.nodes.measure.Models.texts;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.demography.MatrixAnalysisNode;
import org.popdyn.nodes.measure.Models;
import org.popdyn.nodes.model.PublishedModelNode;
import org.popdyn.nodes.model.SetParametersNode;

class SolveTargetNodeTest {
  private static final Model HUNTING =
      new TestRun(new PublishedModelNode()).set("id", "iguana-hunting-const").run().outputModel();

  private static TestRun solve(Model model, String... settings) {
    return Models.host(new SolveTargetNode(), model, settings).run();
  }

  private static TestRun search(String expression, String... settings) {
    return Models.ofFormula(new SolveTargetNode(), formula("x = 1", expression), settings);
  }

  private static Model solved(TestRun run) {
    return run.outputModel("model");
  }

  @Test
  void aParameterOfWholeNumbersIsRefused() {
    Model delayed = ModelFile.read("param d = 2\nnext N = 1.1 * N(t - d)\ninit N = 1");
    assertThatThrownBy(() -> solve(delayed, "parameter=d", "quantity=value", "time=9", "target=2"))
        .hasMessageContaining("only whole numbers for 'd'");
  }

  @ParameterizedTest
  @CsvSource({
    "1.2, 6, 0.96, 0.0305685934808",
    "1.2, 11, 0.6, 0.0810672055953",
    "0.96, 5, 0.6, 0.117771328218"
  })
  void thePublishedEffortsGiveTheirSexRatios(double first, int years, double ratio, double effort) {
    TestTable table =
        solve(
                HUNTING,
                "parameter=h",
                "quantity=value",
                "variable=ratio",
                "time=" + years,
                "target=" + ratio,
                "initial=m=1, f=" + first)
            .outputTable();
    assertThat(table.numbers("value"))
        .containsExactly(new double[] {effort}, within(1e-9 * effort));
    assertThat(texts(table, "above_target")).containsExactly("smaller");
  }

  @Test
  void theEffortThatGivesLambdaOneIsTheThresholdOfExtinction() {
    TestRun run = solve(HUNTING, "parameter=h");
    assertThat(run.published().get("solution")).isCloseTo(0.07 / 1.11, within(1e-13));
    assertThat(solved(run).typical().parameters())
        .containsEntry("h", run.published().get("solution"));
  }

  @Test
  void aHarvestOrACellBringsAMatrixToLambdaOne() {
    Model hunted = managed(Models.matrix(), "action=harvest", "state=adult", "rate=0.1");
    TestRun run = solve(hunted);
    assertThat(run.outputTable().numbers("value"))
        .containsExactly(new double[] {1 - 1 / 1.8}, within(1e-13));
    assertThat(run.warnings()).isEmpty();
    TestRun cell =
        solve(Models.matrix(), "parameter=breed_adult_to_young", "set=survive_adult_to_adult=0.6");
    assertThat(cell.outputTable().last("value")).isCloseTo(0.8, within(1e-13));
    assertThat(
            new TestRun(new MatrixAnalysisNode())
                .input(solved(cell))
                .run()
                .outputTable()
                .last("lambda"))
        .isCloseTo(1, within(1e-13));
  }

  @Test
  void aHarvestByAgeBringsLotkasRateToZero() {
    Model ages =
        text("population n\nsize W = total(n)\nbirth n = 0.5\ndeath n = 0.2\ninit n = exp(-age)");
    assertThat(
            solve(managed(ages, "action=harvest", "rate=0.1"), "points=8")
                .outputTable()
                .last("value"))
        .isCloseTo(0.3, within(1e-9));
    TestRun pulsed =
        Models.host(
            new SolveTargetNode(),
            managed(ages, "action=harvest", "timing=repeated", "share=0.1"),
            "points=8");
    assertThatThrownBy(pulsed::run).hasMessageContaining("does not depend");
    assertThat(pulsed.warnings()).anyMatch(text -> text.contains("leaves out the events"));
  }

  @Test
  void theLeadingRootFindsTheOnsetOfCycles() {
    Model model = text("param tau = 1\nN' = 0.8 * N * (1 - N(t - tau) / 100)\ninit N = 20");
    TestTable table = solve(model, "quantity=leading-root").outputTable();
    assertThat(table.numbers("value")).containsExactly(new double[] {Math.PI / 1.6}, within(1e-10));
    assertThat(texts(table, "above_target")).containsExactly("larger");
  }

  /**
   * The least count of a logistic herd whose capacity is stepwise, from the closed form of a year.
   */
  private static double leastHerd(double[] rain, double quota) {
    double herd = 500;
    double least = herd;
    for (double mm : rain) {
      herd = Math.max(0, 10 * mm / (1 + (10 * mm / herd - 1) * Math.exp(-0.6)) - quota);
      least = Math.min(least, herd);
    }
    return least;
  }

  @Test
  void theLargestPulsedQuotaKeepsAHerdAboveItsThresholdThroughFiftyYearsOfRain() {
    double[] rain =
        IntStream.range(0, 50).mapToDouble(year -> 80 + 50 * Math.sin(year * year)).toArray();
    String table =
        IntStream.range(0, 50)
            .mapToObj(i -> (2000 + i) + "," + rain[i])
            .collect(Collectors.joining("\n", "time,rain\n", ""));
    Model herd =
        Models.host(
                new SetParametersNode(),
                text(
                    "calendar years\nstart 2000\ninput rain\nN' = 0.6 * N * (1 - N / (10 * rain))\ninit N = 500"),
                "series-shape=stepwise",
                "series-after=mean")
            .input("series", TestTable.parse(table))
            .run()
            .outputModel();
    Model hunted = managed(herd, "action=quota", "timing=repeated", "amount=1");
    TestRun run = solve(hunted, "quantity=minimum", "time=2050-01-01", "target=200", "points=12");
    double quota = run.outputTable().last("value");
    assertThat(leastHerd(rain, quota)).isCloseTo(200, within(1e-6));
    assertThat(run.outputTable().last("quantity")).isGreaterThanOrEqualTo(200 - 1e-12);
    assertThat(texts(run.outputTable(), "above_target")).containsExactly("smaller");
    assertThat(solved(run).series()).isEqualTo(hunted.series());
  }

  @Test
  void aSolutionBesideTrialsThatFailIsFound() {
    Model model =
        text(
            "param q = 1\nstages N\nsurvive N -> N = 0.9\nbreed N -> N = 0.2\ninit N = 100\nevery 1: N -= q");
    TestRun run = solve(model, "quantity=minimum", "time=50", "target=1", "to=1000");
    double grown = Math.pow(1.1, 50);
    assertThat(run.outputTable().numbers("value"))
        .containsExactly(new double[] {(100 * grown - 1) * 0.1 / (grown - 1)}, within(1e-10));
    assertThat(run.warnings()).anyMatch(text -> text.contains("has no value for 'q' from 10.08"));
  }

  @Test
  void everySolutionIsListedAndOneIsChosen() {
    TestRun run = search("sin(x)", "target=0.5").run();
    double sixth = Math.PI / 6;
    assertThat(run.outputTable().numbers("value"))
        .containsExactly(new double[] {sixth, 5 * sixth, 13 * sixth, 17 * sixth}, within(1e-12));
    assertThat(texts(run.outputTable(), "above_target"))
        .containsExactly("larger", "smaller", "larger", "smaller");
    assertThat(texts(run.outputTable(), "chosen"))
        .containsExactly("true", "false", "false", "false");
    assertThat(search("sin(x)", "target=0.5", "choose=largest").run().published().get("solution"))
        .isCloseTo(17 * sixth, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(x - 3.3)^2 | 1e-6 | crossing crossing | 3.301",
        "2 + (x - 3.3)^2 | 2 | touch | 3.3",
        "if(x < 3.3, 1, 5) | 2 | jump | 3.3",
        "1 / (x - 3.3) | 0 | jump | 3.3",
        "tanh(1e7 * (x - 3.3)) | 0 | crossing | 3.3",
        "max(0, 3.3 - x) | 0 | edge | 3.3",
        "sqrt(3.3 - x) | 0.001 | crossing | 3.299999",
        "x / 1000 | 3.3 | crossing | 3300",
        "log(x) | -20 | crossing | 2.06115e-9",
        "x | 0 | crossing | 0",
        "x | 5 | crossing | 5"
      })
  void theKindOfEachSolutionIsTold(String expression, String target, String kinds, double last) {
    TestTable table = search(expression, "target=" + target).run().outputTable();
    assertThat(texts(table, "kind")).containsExactly(kinds.split(" "));
    assertThat(table.last("value")).isCloseTo(last, withinPercentage(1e-3));
  }

  @Test
  void atAJumpTheModelStaysOnTheSafeSideOfItsThreshold() {
    Model model = text("param h = 0.1\nnext N = if(h > 0.4, 0.9, 1) * N\ninit N = 100");
    TestRun run = solve(model, "quantity=minimum", "time=1", "target=91");
    assertThat(run.outputTable().last("quantity")).isEqualTo(100);
    assertThat(run.outputTable().last("value")).isBetween(0.4 - 1e-12, 0.4);
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("jumps over 91", "from 100 to 90");
  }

  @Test
  void withoutASolutionTheValuesAreTold() {
    assertThatThrownBy(search("x * (2 - x)", "target=3", "to=3")::run)
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll(
            "no solution", "from 0 to 3", "between -3, at x = 3, and 1, at x = 1");
    TestRun run = search("x * (2 - x)", "target=3", "unsolved=warn").run();
    assertThat(run.outputTable().rows()).isEmpty();
    assertThat(run.outputTable("curve").rows()).hasSizeGreaterThan(48);
    assertThat(run.warnings()).singleElement().asString().contains("unchanged");
  }

  @Test
  void anEquilibriumThatTipsBeforeTheTargetHasNoSolution() {
    Model model = text("param q = 5\nN' = N * (1 - N / 100) - q\ninit N = 80");
    assertThat(solve(model, "quantity=equilibrium", "target=60").outputTable().last("value"))
        .isCloseTo(24, within(1e-9));
    assertThatThrownBy(() -> solve(model, "quantity=equilibrium", "target=40"))
        .hasMessageContainingAll("no solution", "from 25 to 50", "tipping point");
  }

  @Property(tries = 30, seed = "1")
  void theRootsOfACubicAreAllFound(
      @ForAll @DoubleRange(min = 0.1, max = 3) double first,
      @ForAll @DoubleRange(min = 0.01, max = 2) double gap,
      @ForAll @DoubleRange(min = 1, max = 4) double further) {
    double[] roots = {first, first + gap, first + gap + further};
    String cubic = "(x - %s) * (x - %s) * (x - %s)".formatted(roots[0], roots[1], roots[2]);
    assertThat(search(cubic, "target=0").run().outputTable().numbers("value"))
        .containsExactly(roots, within(1e-9));
  }
}
