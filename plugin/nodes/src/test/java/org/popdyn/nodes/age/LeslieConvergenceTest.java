package org.popdyn.nodes.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.popdyn.nodes.age.Runs.convert;
import static org.popdyn.nodes.age.Runs.model;
import static org.popdyn.nodes.age.Runs.run;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.demography.MatrixAnalysisNode;
import org.popdyn.nodes.solve.ProjectNode;
import org.popdyn.nodes.solve.SolveAgeNode;

/** The matrix and the continuous model agree ever better as the classes narrow. */
class LeslieConvergenceTest {
  private static final int END = 6;

  private static Named<Model> named(String name, String last, String... lines) {
    return Named.of(
        name, model("population n" + last, "size W = total(n)", String.join("\n", lines)));
  }

  static Stream<Named<Model>> linear() {
    String start = "init n = exp(-age)";
    return Stream.of(
        named("smooth", " to age 4", "birth n = age * (4 - age)", "death n = 0.3 * age", start),
        named("fertile at birth", "", "birth n = 0.9", "death n = 0.4", start),
        named(
            "jumps off the grid",
            " to age 13 / 3",
            "birth n = 2 from age 2 / 3 to 10 / 3",
            "death n = stepwise(age, 0, 0.9, 4 / 3, 0.2)",
            "init n = 1 to age 5 / 3"),
        named(
            "a pole",
            " to age 4",
            "birth n = age",
            "death n = 1.5 / (4 - age)",
            "init n = stable(n)"),
        named(
            "a tail",
            "",
            "birth n = age * exp(-age)",
            "death n = 0.5 * age",
            "init n = exp(-age^2)"),
        named("shrinking", "", "birth n = 0.5 from age 1", "death n = 0.6", start));
  }

  static Stream<Named<Model>> crowded() {
    String start = "init n = exp(-age)";
    Named<Model> rain =
        named(
            "an input and tables of the time",
            " to age 3",
            "start 2\ninput rain",
            "birth n = rain * age * linear(t, 2, 1, 5, 0.5)",
            "death n = stepwise(t, 0, 0.2, 4, 0.6) + 0.3 * sin(t - age)^2",
            start);
    Series series =
        new Series("rain", Series.Use.LINEAR_INPUT, List.of(0., 4., 9.), List.of(1., 2., 0.5));
    return Stream.of(
        named(
            "senescence",
            " to age 5",
            "birth n = 2 * age^2 * exp(-age) / (1 + 0.1 * W)",
            "death n = 0.05 + 0.01 * exp(0.4 * age) + 0.3 * W * exp(-age)",
            start),
        named(
            "an Allee effect",
            " to age 2",
            "size A = total(n, age >= 1)",
            "birth n = 2 * (1 + 4 * A) * exp(-A) from age 1",
            "death n = 0.5",
            "init n = 1"),
        named("logistic without an end", "", "birth n = 2 / (1 + W)", "death n = 0.2 * W", start),
        named(
            "age and size entwined",
            " to age 3",
            "birth n = 3 * exp(-age * W / 4) from age 0.5",
            "death n = 0.1 * births(n) + total(n, age / (1 + W)) / (1 + age + W)",
            start),
        named(
            "two sexes",
            " to age 3, m to age 2",
            "birth n = 3 * age * total(m) / (W + total(m))\ndeath n = 0.2 + 0.1 * total(m)",
            "birth m = 2 * W / (W + total(m))\ndeath m = 0.5\ninit m = 1",
            start),
        Named.of(rain.getName(), rain.getPayload().withSeries(series)));
  }

  /** The order over two halvings of the width, after which a third is again a third of a class. */
  private static void assertSecondOrder(DoubleUnaryOperator error) {
    double coarse = Math.abs(error.applyAsDouble(0.125));
    double fine = Math.abs(error.applyAsDouble(0.03125));
    assertThat(Math.log(coarse / fine) / Math.log(4)).isGreaterThan(1.8);
    assertThat(fine).isLessThan(3e-3);
  }

  private static TestTable analysis(Model model, Object... settings) {
    return run(
            new MatrixAnalysisNode(),
            convert(model, settings),
            "eigenvalues",
            0,
            "cells",
            "nonzero")
        .outputTable();
  }

  private static TestTable demography(Model model) {
    return run(new SolveAgeNode(), model, "times", 0).outputTable("demography");
  }

  @ParameterizedTest
  @MethodSource("linear")
  void theGrowthRateConvergesAndR0IsKept(Model model) {
    TestTable truth = demography(model);
    assertSecondOrder(
        width -> {
          TestTable matrix = analysis(model, "width", width, "rates", "frozen");
          assertThat(matrix.last("R0")).isCloseTo(truth.last("R0"), withinPercentage(1e-7));
          assertThat(width * matrix.last("generation_time_cohort"))
              .isCloseTo(
                  truth.last("generation_time_cohort"), withinPercentage(100 * width * width));
          return Math.log(matrix.last("lambda")) / width - truth.last("r");
        });
  }

  @ParameterizedTest
  @MethodSource({"linear", "crowded"})
  void projectionsConverge(Model model) {
    double[] truth = sizes(model, "");
    assertSecondOrder(width -> error(convert(model, "width", width), width, "", truth));
  }

  @Test
  void parametersStayLiveInTheMatrixModel() {
    Model model =
        model(
            "population n to age 3\nsize W = total(n)",
            "param b = 2, m = 0.3, g = 0.4, n0 = 1, K = 5 * b",
            "birth n = b * age^g / (1 + W / K)",
            "death n = 0.1 + m * exp(g * age)",
            "init n = n0 * exp(-m * age)");
    String set = "b=3, m=0.1, g=1.2, n0=2";
    double[] truth = sizes(model, set);
    assertSecondOrder(width -> error(convert(model, "width", width), width, set, truth));
  }

  @Property(tries = 12, seed = "7")
  void textAndNumbersHaveTheSameR0AsTheAgeModel(
      @ForAll @DoubleRange(min = 0, max = 2) double first,
      @ForAll @DoubleRange(min = 3, max = 9) double last,
      @ForAll @DoubleRange(min = 0.2, max = 0.9) double width) {
    Model model =
        model(
            "population n to age " + last,
            "param m = 0.4\ninit n = 1",
            "birth n = 2 / (1 + total(n)) from age " + first,
            "death n = m + total(n) * age");
    double expected = 2 * (Math.exp(-0.4 * first) - Math.exp(-0.4 * last)) / 0.4;
    for (String rates : List.of("formulas", "frozen")) {
      assertThat(analysis(model, "width", width, "rates", rates).last("R0"))
          .isCloseTo(expected, withinPercentage(1e-7));
    }
  }

  private static double[] sizes(Model model, String set) {
    double start = Start.timeOf(model.equations());
    return run(new SolveAgeNode(), model, "to", start + END, "step", 1, "set", set, "ages", 0)
        .outputTable()
        .numbers("W");
  }

  private static double error(Model matrix, double width, String set, double[] truth) {
    int steps = (int) Math.round(1 / width);
    double[] sizes =
        run(new ProjectNode(), matrix, "steps", END * steps, "set", set).outputTable().numbers("W");
    double error = 0;
    for (int t = 0; t <= END; t++) {
      error = Math.max(error, Math.abs(sizes[t * steps] / truth[t] - 1));
    }
    return error;
  }
}
