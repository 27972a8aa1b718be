package org.popdyn.nodes.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.engine.age.linear.Demography;
import org.popdyn.engine.age.linear.FrozenRates;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.solve.ProjectNode;

/** Computes each figure that docs/published.md calls correct. */
class PrintedFiguresTest {
  static List<Arguments> rows() throws IOException {
    return Files.readAllLines(Path.of(System.getProperty("popdyn.root"), "docs", "published.md"))
        .stream()
        .filter(line -> line.startsWith("| `"))
        .map(line -> Arrays.stream(line.replace("`", "").split("\\|")).map(String::strip).toList())
        .map(cells -> Arguments.of(cells.get(1), cells.get(2), cells.get(3), cells.get(5)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void isRightToTheDigitsShown(String id, String options, String quantity, BigDecimal correct) {
    assertThat(compute(id, options, quantity))
        .isCloseTo(correct.doubleValue(), within(correct.ulp().doubleValue() / 2));
  }

  private static double compute(String id, String options, String quantity) {
    Model model = Cases.model(id, options);
    Matcher timed = Cases.AT_A_TIME.matcher(quantity);
    if (timed.matches()) {
      return Cases.atATime(model, timed);
    }
    if (quantity.endsWith(" at equilibrium")) {
      return Cases.equilibrium(id, options, quantity.split(" ")[0]);
    }
    return switch (quantity) {
      case "yearly growth" -> {
        double[] total = project(model, "").numbers("total");
        yield total[600] / total[599];
      }
      case "generation time" -> generationTime(model);
      case "effort that ends growth" ->
          root(h -> Simulation.value(Cases.model(id, "h=" + h), "f", 10) - 51178);
      case "fitted h", "fitted a" -> {
        String name = quantity.split(" ")[1];
        yield root(x -> misfit(id, name, x + 1e-5) - misfit(id, name, x - 1e-5));
      }
      case "mean females per male" -> femalesPerMale(model);
      case "parameter s", "parameter beta0" ->
          model.typical().parameters().get(quantity.split(" ")[1]);
      case "least r that persists" -> model.typical().parameters().get("r") / mostOffspring(model);
      case "adults per juvenile in the end" ->
          Simulation.value(model, "A", 500) / Simulation.value(model, "J", 500);
      default -> throw new AssertionError("No way to compute " + quantity);
    };
  }

  /** The highest R0 at any size, by a search that narrows in on its one peak. */
  private static double mostOffspring(Model model) {
    DoubleUnaryOperator offspring =
        size -> {
          Point point = new Point(Map.of("W", size), OptionalDouble.empty());
          FrozenRates rates = new FrozenRates(model.equations(), point);
          return new Demography(model.equations(), 0, rates, () -> {})
              .netReproductiveRate()
              .value();
        };
    double scale = 10;
    return offspring.applyAsDouble(
        scale
            * root(
                x ->
                    offspring.applyAsDouble(scale * x + 1e-4)
                        - offspring.applyAsDouble(scale * x - 1e-4)));
  }

  private static TestTable project(Model model, String settings) {
    return Simulation.with(new ProjectNode(), "steps:600 " + settings)
        .input(model)
        .run()
        .outputTable();
  }

  /** Follows one hatchling, whose daughters are counted a year after their mother. */
  private static double generationTime(Model model) {
    TestTable cohort = project(model, "set:eNB=0,eMB=0 initial:0,1,0,0,0,0,0");
    double[] novices = cohort.numbers("NB");
    double[] mature = cohort.numbers("MB");
    double eggs = 0;
    double years = 0;
    for (int year = 0; year < mature.length; year++) {
      double laid = 4.35 * novices[year] + 5.6 * mature[year];
      eggs += laid;
      years += (year + 1) * laid;
    }
    return years / eggs;
  }

  private static double misfit(String id, String name, double value) {
    double[] ratio =
        Simulation.of(Cases.model(id, name + "=" + value), "times:6,11").numbers("ratio");
    return Math.pow(ratio[0] - 0.96, 2) + Math.pow(ratio[1] - 0.6, 2);
  }

  private static double femalesPerMale(Model model) {
    double period = 20 * Math.PI;
    String cycle = "from:" + 10 * period + " to:" + 11 * period + " step:" + period / 200;
    double[] share = Simulation.of(model, cycle).numbers("sex_ratio");
    return 1 / Arrays.stream(share, 0, 200).average().orElseThrow() - 1;
  }

  /** The one change of sign among plausible efforts, by bisection. */
  private static double root(DoubleUnaryOperator function) {
    double low = 0.03;
    double high = 0.2;
    double sign = Math.signum(function.applyAsDouble(low));
    while (high - low > 1e-8) {
      double middle = (low + high) / 2;
      if (Math.signum(function.applyAsDouble(middle)) == sign) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Test
  void aHigherLastAgeGivesWholeLivesAndTheSameSize() {
    Model cut =
        Model.of(new EquationMember("m", GurtinMacCamy.alleeInFertility().text().apply(Map.of())));
    Model whole = cut.map(member -> member.withParameters(Map.of("A", 60.0)));
    FrozenRates rates = new FrozenRates(whole.equations(), Point.DEFAULT);
    assertThat(new Demography(whole.equations(), 0, rates, () -> {}).lifeExpectancy().value())
        .isCloseTo(1 / 0.5, within(1e-10));
    assertThat(Simulation.value(whole, "W", 5))
        .isCloseTo(Simulation.value(cut, "W", 5), within(1e-7));
  }
}
