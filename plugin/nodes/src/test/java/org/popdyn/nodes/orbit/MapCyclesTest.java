package org.popdyn.nodes.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.orbit.Found.assertNear;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.solve.ProjectNode;

class MapCyclesTest {
  private static String logistic(double r) {
    return "next x = " + r + " * x * (1 - x); init x = 0.3";
  }

  private static String ricker(double r) {
    return "next x = x * exp(" + r + " * (1 - x)); init x = 0.5";
  }

  @Property(seed = "6", tries = 25)
  void theLogisticTwoCycleHasItsClosedFormWhetherStableOrNot(
      @ForAll @DoubleRange(min = 3.01, max = 3.99) double r) {
    Found found = Found.of(logistic(r), r < 3.44 ? "" : "guessed-period:2");
    double root = Math.sqrt((r - 3) * (r + 1));
    double multiplier = 4 + 2 * r - r * r;
    assertThat(found.period()).isEqualTo(2);
    assertNear(found.first("max"), (r + 1 + root) / (2 * r), 1e-12);
    assertNear(found.first("min"), (r + 1 - root) / (2 * r), 1e-12);
    assertThat(found.multipliers("re")).containsExactly(new double[] {multiplier}, within(1e-11));
    assertThat(found.text("stable")).isEqualTo(String.valueOf(multiplier > -1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.00001, 2.2, 2.6, 2.68, 3.15})
  void aRickerCycleHasTheMeanOneAndTheProductOfItsSlopes(double r) {
    Found found = Found.of(ricker(r));
    double[] points = found.orbit().numbers("x");
    assertThat(found.period()).isEqualTo(r < 2.5 ? 2 : r < 2.65 ? 4 : r < 3 ? 8 : 3);
    assertNear(found.first("mean"), 1, 1e-13);
    assertThat(points[0]).isEqualTo(found.first("max"));
    double product = Arrays.stream(points).map(x -> 1 - r * x).reduce(1, (a, b) -> a * b);
    assertNear(found.multipliers("re")[0], product, 1e-10);
  }

  @Test
  void aSlowlyFadingAlternationIsAnEquilibrium() {
    Found slow = Found.of(ricker(1.99999));
    assertThat(slow.period()).isEqualTo(1);
    assertNear(slow.multipliers("re")[0], -0.99999, 1e-12);
    Found flip = Found.of(ricker(2));
    assertThat(flip.period()).isEqualTo(1);
    assertThat(flip.text("verdict")).isEqualTo("neutral");
  }

  @Test
  void aDelayAddsAMultiplier() {
    Found found = Found.of("next x = 1.9 * x * (1 - x(t - 1)); init x = 0.5");
    assertThat(found.multipliers("modulus"))
        .containsExactly(new double[] {Math.sqrt(0.9), Math.sqrt(0.9)}, within(1e-13));
    assertThat(Found.of("next x = 2.18 * x * (1 - x(t - 1)); init x = 0.5").period()).isEqualTo(7);
  }

  @Test
  void aForcedMapKeepsItsPhaseAndTakesTheShortestPeriod() {
    Found found = Found.of("next x = x / 2 + if(mod(t, 3) == 0, 1, 0); init x = 0", "period:6");
    assertThat(found.orbit().numbers("x"))
        .containsExactly(new double[] {2 / 7.0, 8 / 7.0, 4 / 7.0}, within(1e-14));
    assertNear(found.leading(), 0.125, 1e-14);
  }

  @Test
  void aSmallMultiplierKeepsItsDigitsBesideALargeOne() {
    String text =
        "next x = 0.5 * x + 0.49 * y + sin(pi * t / 20); next y = 0.49 * x + 0.5 * y; init x = 9, y = 9";
    double[] moduli = Found.of(text, "period:40").multipliers("modulus");
    assertNear(moduli[0], Math.pow(0.99, 40), 1e-12);
    assertNear(moduli[1], 1e-80, 1e-10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "every 3",
        "every 3 from 1",
        "every 1.5",
        "every 3 after summer",
        "every 3 from 2 after summer"
      })
  void regularEventsGiveTheCycleOfALongProjection(String when) {
    String text =
        "stages y, a; season summer; survive y -> a = 0.8, a -> a = 0.9; breed a -> y = 3 / (1 + a / 200);"
            + "season winter; survive y -> y = 0.4, a -> a = 0.8; init a = 20; at 5: y += 30;"
            + when
            + ": a -= 0.3 * a";
    Found found = Found.of(text, "period:3 phase:600");
    TestTable run =
        Simulation.with(new ProjectNode(), "steps:602")
            .input(Found.model(text))
            .run()
            .outputTable();
    assertThat(found.orbit().numbers("a"))
        .containsExactly(Arrays.copyOfRange(run.numbers("a"), 600, 603), within(1e-9));
    assertThat(found.text("verdict")).isEqualTo("stable");
  }

  @Test
  void aPointOrAWholeCycleLeadsToAnUnstableOne() {
    for (String guess : new String[] {"x;0.15", "x;1.8;0.2"}) {
      Found found = Found.near(ricker(3), "", guess);
      assertThat(found.period()).isEqualTo(2);
      assertNear(found.first("min") + found.first("max"), 2, 1e-14);
      assertThat(found.text("stable")).isEqualTo("false");
    }
    assertThat(Found.of(ricker(3), "guessed-period:3").warnings())
        .contains("No orbit with the guessed period of 3");
  }

  @Test
  void aCompetitorThatDiesOutHasTheMultiplierOfItsInvasion() {
    Found found =
        Found.of(
            "next x = x * exp(2.2 * (1 - x - y / 2)); next y = y * exp(0.01 * (1 - y - 1.1 * x)); init x = 0.5, y = 1");
    assertThat(found.number("y", "max")).isZero();
    assertNear(found.leading(), Math.exp(-0.002), 1e-12);
  }

  @Test
  void aCullAtAThresholdIsPartOfTheCycleAndItsMultiplier() {
    // From one cull to the next, x goes to 8 x / 16 + 1 / 2.
    String text = "next x = 2 * x; init x = 0.9; when x > 5: x = x / 16 + 0.5";
    for (String settings : new String[] {"", "guessed-period:3"}) {
      Found found = Found.of(text, settings);
      assertThat(found.orbit().numbers("x")).containsExactly(new double[] {4, 1, 2}, within(1e-13));
      assertNear(found.leading(), 0.5, 1e-13);
      assertThat(found.warnings()).isEmpty();
    }
  }

  @Test
  void aTestThatStaysTrueSetsOffNothing() {
    Found found = Found.of("next x = 1 + x / 2; init x = 0; when x > 0.5: x = 0.9 * x");
    assertNear(found.first("max"), 2, 1e-14);
    assertNear(found.leading(), 0.5, 1e-14);
  }

  @Test
  void aDelayInAnEventCountsFromItsCensus() {
    Found late = Found.of(ricker(2.2) + "; every 1: x -= 0.1 * x(t - 1)");
    Found plain = Found.of("next x = x * exp(2.2 * (1 - x)) - 0.1 * x; init x = 0.5");
    assertNear(late.first("max"), plain.first("max"), 1e-13);
    assertNear(late.leading(), plain.leading(), 1e-12);
  }

  @Test
  void aTestAmongOtherEventsLeavesNoMultipliersAndIsNotDroppedInSilence() {
    String text = "next x = 4 * x; init x = 2; every 1: x = x / 2; when x > 5: x = 1";
    assertThat(Found.of(text, "guessed-period:3").warnings()).contains("line 4 is left out");
    Found found = Found.of(text);
    assertThat(found.orbit().numbers("x")).containsExactly(4, 1, 2);
    assertThat(found.text("verdict")).isEqualTo("undecided");
    assertThat(found.warnings()).contains("no multipliers");
  }
}
