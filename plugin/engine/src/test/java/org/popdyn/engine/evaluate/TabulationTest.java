package org.popdyn.engine.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.Run;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;

class TabulationTest {
  private static final Model MODEL =
      model("start 2000\ninput rain\nN' = 0\nlet load = integral(N(s) * (t - s), s, t - 2, t)");

  private static Model model(String text) {
    return Model.of(new EquationMember("model", text));
  }

  /** The rows for a state or parameter N of 1 and of 3. */
  private static Run run(Model model, String expression) {
    Varied varied =
        Varied.named(
            "N", model.members().get(0).states(), model.members().get(0).parameters().keySet());
    Run run = new Run();
    new Tabulation(model, Query.list(expression), varied, OptionalDouble.empty())
        .run(new Range(1, 3, 2, false), (at, values) -> run.accept(at, values, new double[0]), run);
    return run;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          next N = 2 * N;every 1: N -= 0.25 * N + t | next N | 3.5 | 0
          next N = 2 * N;at 3: N = 0;every 1 from 2: N = 0 | next N | 6 | 2
          stages N;season a;breed N -> N = 4;season b;breed N -> N = N;every 1 after a: N -= 2 | next N | 100 | 0
          stages N;tally n;breed N -> N = 2;every 1: N -= 1, n += N | next n | 6 | 0
          stages N, `a, (#'`;breed N -> `a, (#'` = 2;init N = 1 | next `a, (#'` + `a, (#'` | 6 | 0
          """)
  void nextValuesHoldTheEventsOfEveryStepAndWarnOfOthers(
      String lines, String expression, double atThree, int warnings) {
    Run run = run(model(lines.replace(';', '\n')), expression);
    assertThat(run.last(1)).isEqualTo(atThree);
    assertThat(run.warnings).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "integral(N(s), s, t - 5, t) | 15",
        "integral(N(s) * exp(-0.5 * (t - s)), s, t - 4, t) / (1 - exp(-2)) | 6",
        "integral(N(t - s) * exp(-50 * s), s, 0, 1e6) | 0.06",
        "integral(s, s, N, 1) | -4",
        "integral(exp(-integral(N(u), u, s, t)), s, t - 2, t) / (1 - exp(-6)) * 3 | 1",
        "integral(load(u), u, t - 1, t) | 6",
        "integral(if(integral(u, u, 0, s) > 2, 1, 0), s, 0, N) | 1",
        "integral(s + if(s > 700 and s < 700.001, 1000, 0), s, 0, 1000) | 500001",
        "integral(exp(-((s - 617) / 0.01)^2), s, 0, 1000) / sqrt(pi) | 0.01",
        "integral(floor(s) + mod(s, 1), s, 0, 10.5) | 55.125",
        "integral(abs(s - 0.001), s, 0, 1) | 0.499001",
        "integral(sin(s)^2 + cos(s)^2, s, 0, 7) | 7",
        "integral(sin(s)^2, s, 0, 200 * pi) / pi | 100",
        "integral(1 / sqrt(s), s, 0, 4) | 4"
      })
  void integralsHaveTheirExactValues(String expression, double exact) {
    assertThat(run(MODEL, expression).last(1)).isCloseTo(exact, withinPercentage(2e-8));
  }

  @ParameterizedTest
  @CsvSource({"require N < 2, requires N < 2", "x' += x(t - (2 - N)), future"})
  void aRangeThatTheModelRefusesGetsAWarning(String line, String reason) {
    Model model = model("param N = 1\nx' = -x\ninit x = 1\n" + line);
    assertThat(run(model, "2 * N").warnings).singleElement().asString().contains("N = 3", reason);
  }

  @Property(seed = "1", tries = 40)
  void aPulseIsFoundWhereverItLies(
      @ForAll @DoubleRange(max = 99) @Scale(5) double begin,
      @ForAll @IntRange(max = 4) int digits) {
    double width = Math.pow(10, -digits);
    String pulse =
        "integral(if(s >= " + begin + " and s < " + (begin + width) + ", N(s), 0), s, 0, 100)";
    assertThat(run(MODEL, pulse).last(1)).isCloseTo(3 * width, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"STEPWISE_INPUT, 3000", "LINEAR_INPUT, 3003"})
  void aLongTableIsIntegratedRowByRow(Series.Use use, double sum) {
    List<Double> times = IntStream.rangeClosed(0, 1001).mapToObj(i -> 999.0 + i).toList();
    List<Double> values = IntStream.rangeClosed(0, 1001).mapToObj(i -> (double) (i % 7)).toList();
    Model model = MODEL.withSeries(new Series("rain", use, times, values));
    // Each of 143 weeks adds up to 21. The last half day holds 6 as a step, or falls from 3 to 0.
    String lastHalf = use == Series.Use.STEPWISE_INPUT ? "0.5" : "0";
    assertThat(run(model, "integral(rain(t - s), s, " + lastHalf + ", 1001)").last(1))
        .isCloseTo(sum, withinPercentage(1e-8));
    assertThat(run(model, "integral(rain(s), s, 998.999, t)").warnings)
        .singleElement()
        .asString()
        .contains("reaches back only to time 999");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "integral(1 / s, s, -1, 2) | does not settle",
        "integral(1 / s, s, 0, 1) | does not settle",
        "integral(exp(-s), s, 0, 1 / 0) | does not settle",
        "integral(sqrt(s), s, -0.0001, 1) | root or power of a negative number"
      })
  void anIntegralWithoutAValueIsUndefined(String expression, String warning) {
    Run run = run(MODEL, expression);
    assertThat(run.last(1)).isNaN();
    assertThat(run.warnings).last().asString().contains(warning);
  }

  @Test
  void anIntegralThatSwingsWithoutEndStopsTheRunAtOnce() {
    assertThatThrownBy(() -> run(MODEL, "integral(sin(1e9 * s), s, 0, 1)"))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("An integral cannot meet the tolerance within the limit of work");
  }

  @Test
  void aStartingValueIsTakenOverItsHistoryAndFollowsTheStart() {
    Model model =
        model(
            "param N = 9\nstart N\nA' = 0\nB' = 0\nhistory A = t\ninit B = integral(A(s), s, 0, t)");
    assertThat(run(model, "B, t").rows.get(1)[1]).isCloseTo(4.5, withinPercentage(1e-10));
    assertThat(run(model, "B, t").column(2)).containsExactly(1, 3);
  }

  @Test
  void aLongChainOfParametersIsFollowed() {
    StringBuilder text = new StringBuilder("x' = 0\nparam N = 0, p0 = N\n");
    IntStream.range(0, 10_000)
        .forEach(i -> text.append("param p" + (i + 1) + " = p" + i + " + 1\n"));
    assertThat(run(model(text.toString()), "p10000").column(1)).containsExactly(10_001, 10_003);
  }

  @Test
  void aWarningAboutAnExpressionPointsIntoIt() {
    assertThat(run(MODEL, "2 * 1995-06-01").warnings)
        .singleElement()
        .asString()
        .startsWith("In '2 * 1995-06-01', at character 5: ");
  }
}
