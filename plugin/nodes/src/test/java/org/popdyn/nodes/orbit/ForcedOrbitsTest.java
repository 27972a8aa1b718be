package org.popdyn.nodes.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.orbit.Found.assertNear;

import java.time.LocalDate;
import java.time.Month;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.model.SetParametersNode;

class ForcedOrbitsTest {
  private static final String LOGISTIC = "N' = N * (1 - N / 100); init N = 5;";

  @Property(seed = "9", tries = 10)
  void aLinearEquationFollowsItsForcingWithTheKnownLag(
      @ForAll @DoubleRange(min = 0.1, max = 5) double decay,
      @ForAll @DoubleRange(min = 0.2, max = 40) double period) {
    double turning = 2 * Math.PI / period;
    Found found =
        Found.of(
            "x' = 2 + cos(%s * t) - %s * x; init x = 0".formatted(turning, decay),
            "period:" + period);
    assertNear(found.first("max"), 2 / decay + 1 / Math.hypot(decay, turning), 1e-9);
    assertNear(found.first("mean"), 2 / decay, 1e-10);
    assertThat(found.first("peak_time"))
        .isCloseTo(Math.atan2(turning, decay) / turning, within(1e-5 * period));
    assertNear(found.leading(), Math.exp(-decay * period), 1e-7);
  }

  @Test
  void aLinearDelayEquationHasTheExponentialsOfItsRoots() {
    // The roots of z = -pi/2 exp(-z), which are +-i pi/2 and then smaller ones, less 0.1.
    double weight = Math.PI / 2 * Math.exp(-0.1);
    Found found =
        Found.of(
            "x' = 9 + sin(2 * pi * t / 0.7) - 0.1 * x - " + weight + " * x(t - 1); init x = 6",
            "period:0.7");
    assertNear(found.multipliers("re")[0], Math.exp(-0.07) * Math.cos(0.35 * Math.PI), 1e-10);
    assertNear(found.multipliers("im")[1], -Math.exp(-0.07) * Math.sin(0.35 * Math.PI), 1e-10);
    assertNear(found.multipliers("growth_rate")[0], -0.1, 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"every 1, 0", "every 1 from 7.25, 7.25", "'when mod(t, 1) > 0.5', 0.5"})
  void aHarvestPulseHasItsClosedForm(String when, double time) {
    Found found =
        Found.of(LOGISTIC + "tally caught;" + when + ": N = N / 2, caught += N / 2", "period:1");
    double before = 100 * (Math.E - 2) / (Math.E - 1);
    assertNear(found.first("max"), before, 1e-10);
    assertNear(found.first("min"), before / 2, 1e-10);
    assertNear(found.first("mean"), 100 * (1 - Math.log(2)), 1e-10);
    assertThat(found.first("trough_time")).isCloseTo(time, within(1e-9));
    assertNear(found.leading(), 2 / Math.E, 1e-10);
  }

  @Test
  void aHarvestThatIsTooHeavyLeavesTheEmptyOrbit() {
    Found found = Found.of(LOGISTIC + "every 1: N = N / 3", "period:1");
    assertThat(found.first("max")).isZero();
    assertNear(found.leading(), Math.E / 3, 1e-10);
    assertThat(found.warnings()).contains("dies out");
  }

  @Test
  void aRunThatCreepsTowardsItsOrbitIsNotTakenForChaos() {
    Found found =
        Found.of("N' = 0.002 * N * (1 + 0.5 * sin(2 * pi * t) - N); init N = 0.1", "period:1");
    assertNear(found.first("mean"), 1, 1e-8);
    assertNear(found.leading(), Math.exp(-0.002), 1e-10);
    assertThat(found.warnings()).contains("approaching");
  }

  @Test
  void theShortestSeasonIsNotMissed() {
    Found found = Found.of(LOGISTIC + "N' -= if(mod(t, 1) < 1e-4, 3000 * N, 0)", "period:1");
    assertNear(found.leading(), Math.exp(-0.7), 1e-9);
    assertNear(found.first("mean"), 70, 1e-9);
  }

  @Test
  void crowdingAtTheLastCensusGivesRickersTwoCycle() {
    Found flow = Found.of("N' = 2.2 * N * (1 - N(floor(t))); init N = 0.5", "period:1");
    Found map = Found.of("next N = N * exp(2.2 * (1 - N)); init N = 0.5");
    assertThat(flow.period()).isEqualTo(2);
    assertNear(flow.first("min"), map.first("min"), 1e-10);
    assertNear(flow.leading(), map.leading(), 1e-9);
  }

  @Test
  void seasonalMeaslesComeEveryOtherYearAndTheYearlyOrbitIsUnstable() {
    String text =
        "let cases = 1800 * (1 + 0.2 * cos(2 * pi * t)) * S * I; S' = 0.02 - cases - 0.02 * S;"
            + "E' = cases - 35.86 * E; I' = 35.84 * E - 100.02 * I; init S = 0.06, E = 0.001, I = 0.001";
    Found found = Found.of(text, "period:1 phase:300");
    assertThat(found.period()).isEqualTo(2);
    assertNear(
        found.number("I", "first_value"), Simulation.value(Found.model(text), "I", 300), 1e-7);
    Found yearly = Found.of(text, "period:1 guessed-period:1");
    assertThat(yearly.period()).isEqualTo(1);
    assertThat(yearly.multipliers("re")[0]).isLessThan(-1);
  }

  /** The distance of a run from the orbit shrinks by the leading multiplier in each period. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "N' = 0.4 + 0.3 * sin(2 * pi * t) - 0.3 * N + if(N > 1.4, 0.05, 0)",
        "N' = 0.4 + 0.3 * sin(2 * pi * t) - 0.3 * N + if(N(t - 0.3) > 1.3, 0, 0.01)",
        "N' = 0.9 * N * (1 - N(t - 0.7) / 2); every 1 from 0.25: N = N / 2",
        "N' = 0.3 * N * (1 + sin(2 * pi * t) - N(t - 0.3 - 0.2 * N))",
        "N' = 0.3 * N * (1 + sin(2 * pi * t) - integral(N(s), s, t - 0.5, t))"
      })
  void theLeadingMultiplierIsThatOfADisturbedRun(String rates) {
    String text = rates + "; init N = 1.3";
    Found found = Found.of(text, "period:1 phase:0.1");
    int wait = (int) (Math.log(1e-4) / Math.log(found.leading()));
    double[] run =
        Simulation.of(Found.model(text), "times:" + (wait + 0.1) + "," + (wait + 1.1)).numbers("N");
    double orbit = found.first("first_value");
    assertNear((run[1] - orbit) / (run[0] - orbit), found.multipliers("re")[0], 2e-3);
  }

  @Test
  void aSeasonalAlleeThresholdIsAnUnstableOrbit() {
    String text = "N' = N * (N / (20 + 5 * sin(2 * pi * t / 5)) - 1) * (1 - N / 100); init N = 50";
    Found found = Found.near(text, "period:5", "N;20");
    double threshold = found.first("first_value");
    Model above = Found.model(text.replace("50", String.valueOf(threshold + 1e-6)));
    assertNear((Simulation.value(above, "N", 5) - threshold) / 1e-6, found.leading(), 1e-3);
    assertThat(found.text("stable")).isEqualTo("false");
  }

  @Test
  void aTableThatRepeatsIsForcing() {
    Model model =
        new TestRun(new SetParametersNode())
            .input(Found.model("input rain; W' = rain - W / 2; init W = 1"))
            .input("series", TestTable.parse("time,rain\n0,1\n1,5\n2,0\n3,2"))
            .set("series-after", "repeat")
            .run()
            .outputModel();
    Found found =
        new Found(new TestRun(new PeriodicOrbitNode()).input(model).set("period", "4").run());
    assertNear(found.first("mean"), 4, 1e-10);
    assertNear(found.leading(), Math.exp(-2), 1e-10);
  }

  /** With W' = k (rain - W) the mean of W is that of the rain, weighted by the months' lengths. */
  @ParameterizedTest
  @CsvSource({"2000, 1", "2001, 1", "2001, 0.05", "2036, 1"})
  void monthsThatRepeatHaveThePeriodOfTheLeapYears(int year, double rate) {
    StringBuilder rows = new StringBuilder("date,rain");
    double mean = 0;
    for (Month month : Month.values()) {
      rows.append('\n').append(LocalDate.of(year, month, 1)).append(',').append(month.getValue());
      mean +=
          month.getValue() * (0.75 * month.length(false) / 365 + 0.25 * month.length(true) / 366);
    }
    String text = "calendar years; start " + year + "; input rain; init W = 1; W' = (rain - W) * ";
    Model model =
        new TestRun(new SetParametersNode())
            .input(Found.model(text + rate))
            .input("series", TestTable.parse(rows.toString()))
            .set("series-after", "repeat")
            .set("series-shape", "stepwise")
            .run()
            .outputModel();
    assertThatThrownBy(new TestRun(new PeriodicOrbitNode()).input(model).set("period", "1")::run)
        .hasMessageContainingAll("(period) to 4.", "leap years");
    Found found =
        new Found(new TestRun(new PeriodicOrbitNode()).input(model).set("period", "4").run());
    assertNear(found.first("mean"), mean, 1e-10);
    assertNear(found.leading(), Math.exp(-4 * rate), 1e-10);
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void aTableThatEndsIsRefusedWithItsLastTime() {
    Model model =
        new TestRun(new SetParametersNode())
            .input(Found.model("input rain; W' = rain - W; init W = 1"))
            .input("series", TestTable.parse("time,rain\n0,1\n100,3\n200,1"))
            .run()
            .outputModel();
    assertThatThrownBy(new TestRun(new PeriodicOrbitNode()).input(model)::run)
        .hasMessageContaining("'rain' ends at time 200");
  }

  @Test
  void aTableThatGivesWayToItsMeanIsNoForcing() {
    Model model =
        new TestRun(new SetParametersNode())
            .input(Found.model("input rain; N' = 0.9 * rain * N * (1 - N(t - 1)); init N = 0.5"))
            .input("series", TestTable.parse("time,rain\n0,1\n100,3\n200,1\n300,3"))
            .set("series-after", "mean")
            .run()
            .outputModel();
    Found found = new Found(new TestRun(new PeriodicOrbitNode()).input(model).run());
    assertNear(
        found.period(), Found.of("N' = 1.8 * N * (1 - N(t - 1)); init N = 0.5").period(), 1e-9);
    assertThat(found.warnings()).contains("change up to time 300");
  }

  @Test
  void outputsHaveTheirJumpsAndIntegralsButNoneThatDoesNotRepeat() {
    Found found =
        Found.of(
            "x' = cos(t) + 2 + sin(t) - x; init x = 2; output high = if(x > 2.5, x, 0);"
                + "output sum = integral(x(s), s, t - pi, t); output clock = t",
            "period:6.283185307179586");
    assertNear(
        found.number("high", "mean"), (4 * Math.PI / 3 + Math.sqrt(3)) / (2 * Math.PI), 1e-9);
    assertNear(found.number("sum", "max"), 2 * Math.PI + 2, 1e-9);
    assertThat(found.number("clock", "mean")).isNaN();
    assertThat(found.warnings()).contains("'clock'");
  }
}
