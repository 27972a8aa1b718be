package org.popdyn.nodes.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.popdyn.nodes.age.Runs.model;
import static org.popdyn.nodes.age.Runs.run;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.demography.MatrixAnalysisNode;
import org.popdyn.nodes.solve.ProjectNode;
import org.popdyn.nodes.solve.SolveAgeNode;

/**
 * Without a choice of width the matrix follows the age model, and where it does not, it says so.
 */
class LeslieCheckTest {
  private static final int END = 20;

  private static Model population(String last, String birth, String death, String... more) {
    return model(
        "population n" + (last == null ? "" : " to age " + last),
        "size W = total(n)\nbirth n = " + birth + "\ndeath n = " + death,
        String.join("\n", more));
  }

  private static Model seasonal() {
    return population("20", "2 * (mod(t, 1) < 0.25) from age 8", "0.1", "init n = 100 * stable(n)");
  }

  private static double width(TestRun conversion) {
    return ((Number) conversion.published().get("class_width")).doubleValue();
  }

  private static List<String> doubts(TestRun conversion) {
    return conversion.warnings().stream().filter(w -> !w.startsWith("One step")).toList();
  }

  private static double projected(TestRun conversion, double time) {
    long steps = Math.round(time / width(conversion));
    return run(new ProjectNode(), conversion.outputModel(), "steps", steps).outputTable().last("W");
  }

  private static double solved(Model model) {
    return run(new SolveAgeNode(), model, "times", END, "ages", 0, "tolerance", 1e-7)
        .outputTable()
        .last("W");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      20 | 2 * (mod(t, 1) < 0.25) from age 8 | 0.1 | 100 * stable(n)
      20 | 0.5 * (1 + cos(2 * pi * t)) from age 8 | 0.1 | 100 * stable(n)
      20 | if(age > 8 and mod(t, 1) < 0.25, 2, 0) | 0.1 | 100 * stable(n)
      20 | 6 * (mod(t + 0.5, 1) < 1 / 12) / (1 + W / 300) from age 8 | 0.05 + (mod(t, 1) < 0.1) | 5
      20 | 0.5 from age 8 | 0.1 + 3 * (t > 12.1 and t < 12.4) | 100 * stable(n)
         | 0.15 * age * exp(-age / 5) | 0.1 + 0.002 * age + 10 * (t < 0.2) | 100 * exp(-3 * age)
      30 | 0.5 from age 8 | 0.1 + 0.07 * ((2 * W - 1850) / 150)^2 | 154 * exp(-0.17 * age)
      15 | 0.5 from age 2 | 0.2 + 10 / max(W, 0.5) | 100 * exp(-0.3 * age)
         | 0.4 * age * exp(-age / 5) | 0.3 + 0.01 * age + 10 / max(W, 0.5) | 100 * exp(-0.5 * age)
      """)
  void theDefaultFollowsTheSolver(String last, String birth, String death, String start) {
    Model model = population(last, birth, death, "init n = " + start);
    TestRun conversion = run(new LeslieModelNode(), model);
    assertThat(doubts(conversion)).isEmpty();
    assertThat(projected(conversion, END)).isCloseTo(solved(model), withinPercentage(1));
  }

  /** Without births or ageing, the number falls by the integral of the death rate. */
  @Test
  void aStepTakesTheMeanOfASeasonOrAnInput() {
    List<Double> quarters = IntStream.range(0, 2000).mapToObj(i -> i / 4.0).toList();
    List<Double> frost = quarters.stream().map(t -> t % 1 == 0 ? 0.4 : 0).toList();
    Model model =
        population(
                null, "0", "frost + 1.2 * (mod(t, 1) < 1 / 12)", "input frost\ninit n = 1 to age 1")
            .withSeries(new Series("frost", Series.Use.STEPWISE_INPUT, quarters, frost));
    TestRun conversion = run(new LeslieModelNode(), model, "width", 1);
    assertThat(projected(conversion, 10)).isCloseTo(Math.exp(-2), withinPercentage(1e-7));
  }

  @Test
  void stepsTooLongForTheSeasonsAreWarnedOf() {
    TestRun conversion = run(new LeslieModelNode(), seasonal(), "width", 1);
    assertThat(doubts(conversion)).anyMatch(w -> w.contains("seasons that repeat after 1"));
    assertThat(projected(conversion, END)).isCloseTo(solved(seasonal()), withinPercentage(5));
  }

  @Test
  void aGapNarrowsTheDefaultAndIsToldOfAChosenWidth() {
    Model model =
        population(
            "20", "0.5 from age 8", "0.1 + 8 * exp(-((t - 3.2) / 0.1)^2)", "init n = stable(n)");
    TestRun chosen = run(new LeslieModelNode(), model, "width", 1);
    assertThat(width(chosen)).isEqualTo(1);
    assertThat(doubts(chosen)).anyMatch(w -> w.contains("the projection of 'n' is off by 310%"));
    TestRun free = run(new LeslieModelNode(), model);
    assertThat(doubts(free)).isEmpty();
    assertThat(projected(free, END)).isCloseTo(solved(model), withinPercentage(2));
  }

  @Test
  void aGapThatNoWidthClosesNamesTheOpenClass() {
    Model model = population("20", "0.5 from age 2", "0.02 * age", "init n = 1 from age 15");
    assertThat(doubts(run(new LeslieModelNode(), model, "open-age", 3)))
        .anyMatch(w -> w.contains("the projection of") && w.contains("age for the open class"));
  }

  @Test
  void aModelThatTheSolverCannotRunIsStillConverted() {
    Series rain = new Series("rain", Series.Use.LINEAR_INPUT, List.of(0., 0.01), List.of(1., 1.));
    Model model = population("5", "rain", "0.2", "input rain\ninit n = 1").withSeries(rain);
    TestRun conversion = run(new LeslieModelNode(), model);
    assertThat(conversion.outputModel().inputs()).containsExactly("rain");
    assertThat(doubts(conversion)).singleElement().asString().contains("not be checked", "rain");
  }

  @Test
  void aModelThatExplodesIsCheckedUntilThen() {
    Model model = population("5", "0.2 * W", "0.1", "init n = 1");
    assertThat(doubts(run(new LeslieModelNode(), model, "width", 0.1)))
        .anyMatch(w -> w.contains("the projection of"));
  }

  @Test
  void frozenRatesLeaveOutAQuotaUnlessItsSizeIsGiven() {
    Model model =
        population(null, "0.5", "0.2", "harvest n = 10 / max(W, 0.5)\ninit n = 1 to age 1");
    TestRun sparse = run(new LeslieModelNode(), model, "rates", "frozen");
    assertThat(doubts(sparse)).singleElement().asString().contains("as a quota does");
    assertThat(netReproduction(sparse)).isCloseTo(0.5 / 0.2, withinPercentage(1e-7));
    TestRun given = run(new LeslieModelNode(), model, "rates", "frozen", "rates-at", "W=100");
    assertThat(netReproduction(given)).isCloseTo(0.5 / 0.3, withinPercentage(1e-7));
  }

  @Test
  void itCanBeCancelled() {
    assertThatThrownBy(() -> new TestRun(new LeslieModelNode()).input(seasonal()).cancelled().run())
        .isInstanceOf(CancelledException.class);
  }

  private static double netReproduction(TestRun conversion) {
    return run(new MatrixAnalysisNode(), conversion.outputModel()).outputTable().last("R0");
  }
}
