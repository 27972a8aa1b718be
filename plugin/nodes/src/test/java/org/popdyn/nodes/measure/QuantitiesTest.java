package org.popdyn.nodes.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.measure.Models.host;
import static org.popdyn.nodes.measure.Models.managed;
import static org.popdyn.nodes.measure.Models.text;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.measure.Measure;
import org.popdyn.engine.measure.Reading;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.sensitivity.SensitivityNode;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Each quantity of each kind of model, against closed forms. */
class QuantitiesTest {
  private static final String AGES =
      """
      param b = 0.5, d = 0.2
      population n
      size W = total(n)
      birth n = b
      death n = d
      init n = exp(-age)
      """;

  private static double value(Model model, String... settings) {
    Measure measure = measure(model, List.of(), settings);
    return measure.value(Map.of(), new TestRun(new SensitivityNode()));
  }

  private static Measure measure(Model model, List<String> varied, String... given) {
    SensitivityNode node = new SensitivityNode();
    Settings settings = Settings.DEFAULTS;
    for (String each : given) {
      String[] parts = each.split("=", 2);
      Setting<?> setting =
          node.definition().settings().stream()
              .filter(s -> s.key().equals(parts[0]))
              .findAny()
              .get();
      settings = settings.withText(setting, parts[1]);
    }
    return new Question(settings, host(node, model), varied, false)
        .measured(varied, false)
        .measure();
  }

  private static Reading at(Measure measure, String name, double value) {
    return measure.at(Map.of(name, value), new TestRun(new SensitivityNode()));
  }

  @Test
  void growthOfEveryKind() {
    assertThat(value(Models.matrix())).isCloseTo(0.4 + Math.sqrt(1.16), within(1e-14));
    assertThat(value(Models.matrix(), "quantity=R0")).isCloseTo(5, within(1e-13));
    assertThat(value(text("next N = N * exp(0.7 * (1 - N))\ninit N = 2")))
        .isCloseTo(Math.exp(0.7), within(1e-13));
    double rate = value(text("N' = N(t - 2) - 0.3 * N\ninit N = 1"), "quantity=growth-rate");
    assertThat(rate + 0.3).isCloseTo(Math.exp(-2 * rate), within(1e-12));
    assertThat(value(text(AGES), "quantity=growth-rate")).isCloseTo(0.3, within(1e-10));
    assertThat(value(text(AGES), "quantity=R0")).isCloseTo(2.5, within(1e-10));
  }

  @Test
  void anExtremeBetweenOutputTimesHasAllItsDigits() {
    Model swing = text("x' = y\ny' = -x - 0.2 * y\ninit x = 1, y = 0");
    double half = Math.PI / Math.sqrt(0.99);
    assertThat(value(swing, "quantity=minimum", "variable=x", "time=100"))
        .isCloseTo(-Math.exp(-0.1 * half), within(1e-9));
    assertThat(value(swing, "quantity=maximum", "variable=x", "since=3", "time=100"))
        .isCloseTo(Math.exp(-0.2 * half), within(1e-9));
    assertThat(value(swing, "quantity=minimum", "variable=abs(x) + 1", "time=100"))
        .isCloseTo(1, within(1e-7));
  }

  @Test
  void theDeepestOfManyLikeTroughsIsFound() {
    Model waves = text("N' = 0\ninit N = 1\nx' = y\ny' = -x + 2e-5 * y\ninit x = 1, y = 0");
    assertThat(value(waves, "quantity=minimum", "variable=x", "time=316"))
        .isCloseTo(-Math.exp(1e-5 * 99 * Math.PI), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"W' = 0.3 * W\ninit W = 1", "next W = exp(0.3) * W\ninit W = 1", AGES})
  void bothSidesOfAPulseCount(String growth) {
    Model model =
        managed(text(growth), "action=harvest", "timing=repeated", "share=0.5", "every=2");
    String[] span = {"variable=W", "time=7"};
    double kept = 0.5 * Math.exp(0.6);
    assertThat(value(model, "quantity=maximum", span[0], span[1]))
        .isCloseTo(Math.exp(0.6), within(1e-7));
    assertThat(value(model, "quantity=minimum", span[0], span[1]))
        .isCloseTo(Math.pow(kept, 3), within(1e-7));
    assertThat(value(model, "quantity=minimum", span[0], "time=6"))
        .isCloseTo(Math.pow(kept, 3), within(1e-7));
    assertThat(value(model, "quantity=maximum", "since=2", span[0], span[1]))
        .isCloseTo(kept * Math.exp(0.6), within(1e-7));
    assertThat(
            value(
                model,
                "quantity=maximum",
                "variable=" + (growth.equals(AGES) ? "n" : "W") + "_taken",
                "time=3"))
        .isCloseTo(kept, within(1e-7));
  }

  @Test
  void anOutputThatReadsThePastIsRightBeforeTheEventsOfACensus() {
    Model model =
        text(
            """
            param lag = 0
            next N = 2 * N
            init N = 1
            every 1: N = N * 0.75
            output ratio = N(t - lag) / N(t - 1)
            """);
    assertThat(value(model, "quantity=maximum", "variable=ratio", "time=4")).isEqualTo(2);
    assertThat(value(model, "quantity=minimum", "variable=ratio", "since=1", "time=4"))
        .isEqualTo(1.5);
  }

  @Test
  void aCensusKeepsItsDateAcrossLeapYears() {
    Model model = text("calendar years\nstart 2000-07-01\nnext N = N / 2\ninit N = 1");
    assertThat(value(model, "quantity=value", "time=2003-07-01")).isEqualTo(0.125);
    assertThat(value(model, "quantity=minimum", "time=2003-07-01")).isEqualTo(0.125);
    assertThat(value(model, "quantity=maximum", "since=2001-07-01", "time=2003-07-01"))
        .isEqualTo(0.5);
  }

  @Test
  void anEquilibriumEndsAtItsFoldThoughAnotherLiesBeyond() {
    // The upper branch of this S ends at c = -2 / 3^1.5 * w^3, and the lower one goes on.
    for (double width : new double[] {1, 0.05}) {
      Model model =
          text("param c = 0, w = " + width + "\nN' = c + w^2 * (N - 5) - (N - 5)^3\ninit N = 6");
      Measure upper = measure(model, List.of("c"), "quantity=equilibrium");
      double fold = -2 * Math.pow(width, 3) / Math.pow(3, 1.5);
      assertThat(at(upper, "c", 0.9999 * fold).value())
          .isCloseTo(5 + width / Math.sqrt(3), within(0.01 * width));
      for (double beyond : new double[] {1.0001, 1.5, 4, 30, 1000}) {
        assertThat(at(upper, "c", beyond * fold).failure()).contains("tipping point");
      }
    }
  }

  @Test
  void anUnstableEquilibriumIsFollowedByItsNumber() {
    Model allee = text("param A = 20, K = 100\nN' = N * (N / A - 1) * (1 - N / K)\ninit N = 50");
    Measure threshold = measure(allee, List.of("A"), "quantity=equilibrium", "equilibrium=2");
    assertThat(at(threshold, "A", 0.01).value()).isCloseTo(0.01, within(1e-13));
    assertThat(at(threshold, "A", 99).value()).isCloseTo(99, within(1e-9));
    // At 100 it crosses the capacity, and a step could land on that.
    for (int beyond = 101; beyond < 300; beyond += 3) {
      assertThat(at(threshold, "A", beyond).failure()).contains("near A = 100");
    }
  }

  @Test
  void aPredatorThatDiesOutLeavesThePreyAtItsCapacity() {
    Model model =
        text("param m = 0.5\nx' = x * (1 - x) - x * y\ny' = y * (x - m)\ninit x = 1, y = 1");
    Measure prey = measure(model, List.of("m"), "quantity=equilibrium", "variable=x");
    TestRun monitor = new TestRun(new SensitivityNode());
    assertThat(prey.value(Map.of("m", 0.999), monitor)).isCloseTo(0.999, within(1e-12));
    assertThat(monitor.warnings()).isEmpty();
    assertThat(prey.value(Map.of("m", 3.0), monitor)).isCloseTo(1, within(1e-12));
    assertThat(monitor.warnings()).singleElement().asString().contains("loses 'y'");
  }

  @Test
  void aPopulationThatCouldReturnIsNotCalledExtinct() {
    Model model = text("param a = 0\nN' = N * ((a - 1) * (a - 2) - N)\ninit N = 1");
    Measure level = measure(model, List.of("a"), "quantity=equilibrium");
    assertThat(at(level, "a", 1.5).value()).isZero();
    assertThat(at(level, "a", 4).failure()).contains("could later return");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2, 5})
  void aHarvestedPopulationFallsToExtinctionAtAnyPower(double theta) {
    Model model =
        text("param h = 0.2\nN' = N * (1 - (N / 100)^" + theta + ") - h * N\ninit N = 50");
    Measure level = measure(model, List.of("h"), "quantity=equilibrium");
    for (double h : new double[] {0, 0.5, 0.999, 1.001, 1.7, 40}) {
      assertThat(at(level, "h", h).value())
          .isCloseTo(100 * Math.pow(Math.max(0, 1 - h), 1 / theta), within(1e-8));
    }
  }

  @Test
  void anEquilibriumIsFollowedAroundABend() {
    Model model = text("param a = 1\nN' = a - N - 9 * max(0, N - 2)\ninit N = 1");
    assertThat(at(measure(model, List.of("a"), "quantity=equilibrium"), "a", 12).value())
        .isCloseTo(3, within(1e-11));
  }

  @Test
  void aStateThatIsAbsentAtFirstMayAppear() {
    Model model =
        text(
            "param move = 0\nx' = 1 - x\ny' = move * x - 2 * y\ninit x = 1, y = 1\noutput s = x + y");
    Measure sum = measure(model, List.of("move"), "quantity=equilibrium", "variable=s");
    assertThat(at(sum, "move", 30).value()).isCloseTo(16, within(1e-10));
  }

  @Test
  void theEquilibriumOfAgesFollowsAParameterAndThoseItDefines() {
    Model model =
        text(AGES.replace("death n = d", "param crowd = d / 10\ndeath n = d + crowd * W"));
    Measure size = measure(model, List.of("d"), "quantity=equilibrium");
    assertThat(at(size, "d", 0.1).value()).isCloseTo(40, within(1e-8));
    assertThat(at(size, "d", 0.45).value()).isCloseTo(0.05 / 0.045, within(1e-8));
    assertThat(at(size, "d", 0.7).value()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "quantity=value | Give the time",
        "quantity=value;time=2.5 | whole steps from time 0",
        "quantity=value;time=2;variable=adlt | Did you mean 'adult'?",
        "quantity=value;time=2;variable=adult + | as an expression it is faulty",
        "quantity=minimum;time=2;since=3 | must begin before",
        "variable=adult | Growth is that of the whole model",
        "quantity=equilibrium | No rate depends on the density",
      })
  void badSettingsAreExplained(String settings, String message) {
    assertThatThrownBy(() -> value(Models.matrix(), settings.split(";")))
        .isInstanceOf(PopDynException.class)
        .hasMessageContaining(message);
  }
}
