package org.popdyn.engine.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Run;
import org.popdyn.engine.model.Model;

/** Stage models as matrices, and the sensitivity of lambda to their parameters. */
class ParametersTest {
  private static final String SEASONAL =
      """
      stages young, adult
      param s = 0.8, f = 3, K = 200, winter = s / 2, unused = 1
      season summer
      survive young -> adult = s
      survive adult -> adult = s ^ 0.5
      breed adult -> young = f / (1 + adult(t - 1) / K) * (1 + 0.1 * sin(t))
      season cold
      survive young -> young = winter * exp(-total / (5 * K))
      survive adult -> adult = s * min(1, 3 * K / max(adult, 1))
      """;

  private static final String HUNTED =
      """
      calendar years
      start 2000
      param h = 0.3
      stages young, adult
      season summer
      survive young -> adult = 0.8, adult -> adult = 0.9
      breed adult -> young = 1.5
      season winter
      survive young -> young = 0.4, adult -> adult = 0.8
      init adult = 20
      tally shot
      """;

  private static LifeCycle at(Model model, Point point) {
    return LifeCycles.of(model, point).get(0);
  }

  private static Map<String, Double> slopes(LifeCycle cycle) {
    return new Perturbation(cycle, Growth.of(cycle.matrix())).byParameter();
  }

  @Test
  void sensitivitiesAreTheSlopesOfLambdaThroughSeasonsDensitiesAndDefinitions() {
    Model model = Matrices.text(SEASONAL);
    Point point = new Point(Map.of("young", 70.0, "adult", 900.0), OptionalDouble.of(2));
    LifeCycle cycle = at(model, point);
    assertThat(cycle.basis().evaluatedAt()).matches("the given state \\(.* in all\\), time 2");
    assertThat(cycle.basis().warnings()).isEmpty();
    Map<String, Double> slopes = slopes(cycle);
    assertThat(slopes).hasSize(5);
    cycle
        .parameters()
        .forEach(
            (name, value) -> {
              double step = 1e-5 * value;
              double[] lambdas = new double[2];
              for (int side = 0; side < 2; side++) {
                Map<String, Double> moved = Map.of(name, value + (2 * side - 1) * step);
                Model other = model.map(member -> member.withParameters(moved));
                lambdas[side] = Growth.of(at(other, point).matrix()).lambda();
              }
              assertThat(slopes.get(name))
                  .as(name)
                  .isCloseTo((lambdas[1] - lambdas[0]) / (2 * step), within(1e-9));
            });
  }

  @Test
  void eachSeasonsElasticitiesSumToOne() {
    LifeCycle cycle = at(Matrices.text(SEASONAL), Point.DEFAULT);
    assertThat(cycle.basis().evaluatedAt()).isEqualTo("zero density, time 0");
    assertThat(cycle.basis().warnings()).hasSize(2);
    Growth growth = Growth.of(cycle.matrix());
    Perturbation perturbation = new Perturbation(cycle, growth);
    for (int season : new int[] {0, 1}) {
      double[] sum = {0};
      cycle
          .seasons()
          .get(season)
          .matrix()
          .forEach((from, to, rate) -> sum[0] += rate * perturbation.sensitivity(season, from, to));
      assertThat(sum[0]).isCloseTo(growth.lambda(), within(1e-14));
    }
    assertThat(cycle.step().fertility().rate(1, 0)).isCloseTo(3 * 0.4, within(1e-15));
    assertThat(cycle.step().survival().rate(0, 1)).isCloseTo(0.64, within(1e-15));
  }

  @Test
  void aParameterAtABendOrAJumpHasNoSlope() {
    Map<String, Double> slopes =
        slopes(
            at(
                Matrices.text(
                    """
                    stages a
                    param s = 0.5, cap = 0.5, f = 0.2, gate = 1, b = 3
                    survive a -> a = min(s, cap)
                    breed a -> a = if(gate >= 1, f, 0) + max(0, b * a)
                    """),
                Point.DEFAULT));
    assertThat(slopes.values()).containsExactly(Double.NaN, Double.NaN, 1.0, Double.NaN, 0.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "every 1: adult -= h * adult, shot += h * adult | 0",
        "every 1 after summer: adult = (1 - h) * adult | 0",
        "every 1 year: young -= h * young, adult += h * young / 2 | 0",
        "every 1 from 2030 to 2900 after winter: young = young * h | 2050",
        "every 1: shot += adult | 0"
      })
  void lambdaWithAYearlyHarvestIsTheGrowthOfItsProjection(String event, double time) {
    Model model = Matrices.text(HUNTED + event);
    LifeCycle cycle = at(model, new Point(Map.of(), OptionalDouble.of(time == 0 ? 2000 : time)));
    assertThat(cycle.basis().warnings()).isEmpty();
    assertThat(cycle.basis().evaluatedAt()).isEqualTo(time == 0 ? null : "time 2050");
    assertThat(Growth.of(cycle.matrix()).lambda()).isCloseTo(growth(model), within(1e-12));
    Model harder = model.map(member -> member.withParameters(Map.of("h", 0.3 + 1e-6)));
    assertThat(slopes(cycle).get("h"))
        .isCloseTo((growth(harder) - growth(model)) / 1e-6, within(1e-5));
  }

  private static double growth(Model model) {
    double[] totals = Run.project(model, 400).column(4);
    return totals[400] / totals[399];
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "every 1: adult -= min(adult, 5)",
        "every 1: adult += 5",
        "every 1: adult = floor(adult / 2)",
        "every 1 month: adult -= h * adult",
        "every 2: adult -= h * adult",
        "every 1 from 2002: adult -= h * adult",
        "every 1 from 2001 after summer: adult -= h * adult",
        "when adult > 9: adult -= h * adult"
      })
  void anyOtherEventIsLeftOutWithAWarning(String event) {
    LifeCycle cycle = at(Matrices.text(HUNTED + event), Point.DEFAULT);
    assertThat(cycle.matrix()).isEqualTo(at(Matrices.text(HUNTED), Point.DEFAULT).matrix());
    assertThat(cycle.basis().warnings()).singleElement().asString().contains("is left out");
  }

  @Test
  void aRateThatIsUndefinedAtZeroDensityAsksForCounts() {
    Model model = Matrices.text("stages m, f\nbreed f -> f = m / (m + f)\nbreed f -> m = 1");
    assertThat(at(model, Point.DEFAULT).problem())
        .contains("from 'f' to 'f' (line 2)", "at zero density", "other counts");
    Point point = new Point(Map.of("m", 3.0, "f", 1.0), OptionalDouble.empty());
    assertThat(Growth.of(at(model, point).matrix()).lambda()).isEqualTo(0.75);
  }
}
