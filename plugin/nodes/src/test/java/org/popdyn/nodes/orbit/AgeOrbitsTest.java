package org.popdyn.nodes.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.orbit.Found.assertNear;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.orbit.Attractor;
import org.popdyn.engine.orbit.Quiet;
import org.popdyn.engine.orbit.Search;
import org.popdyn.engine.orbit.age.AgeOrbits;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.model.PublishedModelNode;

class AgeOrbitsTest {
  /** Adults of ages 1 to 2, whose number obeys {@link #DELAYED} exactly. */
  private static final String ADULTS =
      "param b = 20; population n to age 2; size W = total(n, age >= 1); death n = 0.5;"
          + "birth n = b * exp(-W) from age 1; init n = exp(-age)";

  private static final String DELAYED =
      "param b = 20; let B = b * W * exp(-W); init W = 1;"
          + "W' = exp(-0.5) * B(t - 1) - exp(-1) * B(t - 2) - 0.5 * W";

  /** With rates that ignore the age, the number is logistic: rate 0.7, and 1 for the death rate. */
  private static final String AGELESS =
      "population n; size W = total(n); death n = 0.3 + W; init n = exp(-age); birth n = 1";

  private static final String CROWDED =
      "population n to age 2; size W = total(n); death n = 0.2; init n = 1; birth n = 2 / (1 + W)";

  private static final String FEW = "multipliers:2";

  /** The delay equation has a further multiplier, for adults who never age out. */
  private static void assertSameOrbit(Found aged, Found delayed) {
    assertNear(aged.period(), delayed.period(), 1e-9);
    for (String column : List.of("min", "max", "mean")) {
      double error = aged.first("estimated_error") + delayed.first("estimated_error");
      assertThat(error).isLessThan(1e-6);
      assertThat(aged.number("W", column))
          .isCloseTo(delayed.number("W", column), within(error * delayed.number("W", "max")));
    }
    assertNear(aged.number("W", "trough_time"), delayed.number("W", "trough_time"), 1e-5);
    double idle = Math.exp(-0.5 * delayed.period());
    double[] truth =
        Arrays.stream(delayed.multipliers("modulus"))
            .filter(each -> Math.abs(each - idle) > 1e-8)
            .toArray();
    double[] found = aged.multipliers("modulus");
    assertThat(found.length).isGreaterThan(2);
    for (int i = 0; i < Math.min(found.length, truth.length); i++) {
      double error = aged.multipliers("error")[i];
      assertThat(error).isLessThan(1e-5);
      assertThat(found[i]).isCloseTo(truth[i], within(error + 1e-9));
    }
  }

  @Test
  void thePublishedAlleeModelHasTheCycleOfItsDelayEquation() {
    TestRun model = new TestRun(new PublishedModelNode()).set("id", "age-allee-fertility");
    TestRun run = new TestRun(new PeriodicOrbitNode()).set("set", "f1=1,w1=1,r=2");
    Found aged = new Found(run.input(model.run().outputModel()).run());
    String births = "(1 + 4 * W) * W * exp(-W) / (exp(-0.5) - exp(-1))";
    assertSameOrbit(aged, Found.of(DELAYED.replace("b * W * exp(-W)", births)));
    assertThat(aged.text("verdict")).isEqualTo("stable");
    assertThat(aged.warnings()).isEmpty();
    assertThat(aged.orbit().numbers("W")[0]).isEqualTo(aged.first("max"), within(1e-12));
  }

  @Test
  void aGuessedSizeLeadsToTheCycleThatADoublingHasLeftUnstable() {
    String guess = "time,W;0,6;0.5,4.5;1,2;1.5,0.8;2,2;2.5,4.8";
    Found aged = Found.near(ADULTS, "set:b=60 " + FEW, guess);
    assertSameOrbit(aged, Found.near(DELAYED, "set:b=60", guess));
    assertThat(aged.text("verdict")).isEqualTo("unstable");
    assertThat(aged.multipliers("re")[0]).isLessThan(-1);
  }

  @Test
  void aYearlyCullHasItsClosedFormAndTheSurvivalOfTheOldest() {
    Found found =
        Found.of(
            AGELESS + "; tally shot; every 1: n = 0.7 * n, shot += 0.3 * W; output bag = shot",
            "period:1");
    double growth = Math.exp(0.7);
    double after = 0.7 * (0.7 * growth - 1) / (growth - 1);
    assertNear(found.first("min"), after, 1e-9);
    assertNear(found.first("max"), after / 0.7, 1e-9);
    assertNear(found.first("mean"), 0.7 + Math.log(0.7), 1e-9);
    assertThat(found.multipliers("modulus"))
        .containsExactly(new double[] {1 / (0.7 * growth), Math.exp(-1)}, within(1e-7));
    assertThat(found.number("bag", "mean")).isNaN();
  }

  @Test
  void aConsumerAndItsFoodHaveTheCycleOfTheirOrdinaryEquations() {
    String food = "let f = 3 * R / (0.4 + R); R' = 3 * R * (1 - R / 1.4) - f * W; init R = 1;";
    Found plain = Found.of(food + "W' = (f - 1.2) * W; init W = 1");
    Found aged =
        Found.of(
            food
                + "population n; size W = total(n); birth n = f; death n = 1.2; init n = exp(-age)",
            FEW);
    assertNear(aged.period(), plain.period(), 1e-9);
    assertNear(aged.number("R", "min"), plain.number("R", "min"), 1e-8);
    assertNear(aged.number("W", "peak_time"), plain.number("W", "peak_time"), 1e-6);
    assertThat(aged.leading()).isCloseTo(plain.leading(), within(1e-6));
  }

  /**
   * A cull of all ages alike leaves the stable ages, so the multiplier is that of Lotka's roots.
   */
  @Test
  void aCullAtAThresholdComesAfterTheDoublingTime() {
    String linear =
        "population n to age 2; size W = total(n); birth n = 2 from age 1; death n = 0; init n = 1";
    Found found = Found.of(linear + "; when W > 10: n = n / 2", FEW);
    double rate = Math.log(2) / found.period();
    assertNear(2 * (Math.exp(-rate) - Math.exp(-2 * rate)) / rate, 1, 1e-9);
    Complex root = new Complex(0, 3.7);
    for (int i = 0; i < 60; i++) {
      Complex late =
          new Complex(Math.cos(root.im()), -Math.sin(root.im())).times(Math.exp(-root.re()));
      Complex miss = late.minus(late.times(late)).times(2).minus(root);
      root =
          root.minus(miss.over(late.times(late).times(4).minus(late.times(2)).minus(Complex.ONE)));
    }
    assertNear(found.leading(), Math.exp(root.re() * found.period()) / 2, 1e-5);
    assertNear(found.first("min"), 5, 1e-9);
  }

  @Test
  void aRunUnderSeasonsAndAHarvestOfSomeAgesClosesInByTheLeadingMultiplier() {
    String text =
        "population n to age 6; size W = total(n); death n = 0.1 + 0.02 * age; init n = 1;"
            + "birth n = 4 * (mod(t, 1) < 0.25) / (1 + 0.1 * W) from age 1;"
            + "every 1 from 0.7: n -= 0.4 * n from age 2 to 4.5";
    Found found = Found.of(text, "period:1 phase:0 multipliers:1");
    double[] run = Simulation.of(Found.model(text), "to:150 step:1").numbers("W");
    double orbit = found.first("first_value");
    assertNear(orbit, run[150], 1e-8);
    assertNear(found.leading(), (run[41] - orbit) / (run[40] - orbit), 1e-3);
  }

  @Test
  void anAbsentSpeciesHasTheMultiplierOfItsInvasion() {
    Found found = Found.of(ADULTS + "; P' = P * (W - 2); init P = 0", FEW);
    assertNear(found.leading(), Math.exp((found.number("W", "mean") - 2) * found.period()), 1e-6);
    assertThat(found.text("verdict")).isEqualTo("unstable");
    assertThat(found.number("P", "max")).isZero();
  }

  @Test
  void anEmptyPopulationGrowsByEulerAndLotkaButNotIfItsAgesCompete() {
    String seasonal =
        "population n to age 2; death n = 1 + sin(2 * pi * t); init n = 0; birth n = ";
    Found found = Found.of(seasonal + "2", "period:1 " + FEW);
    double rate = 1 + Math.log(found.leading());
    assertNear(2 * (1 - Math.exp(-2 * rate)) / rate, 1, 1e-6);
    Found shared =
        Found.of(seasonal + "2 * (total(n, age > 1) / (total(n) + 1e-200))^2", "period:1");
    assertThat(shared.text("verdict")).isEqualTo("undecided");
    assertThat(shared.warnings()).contains("depends on its proportions");
  }

  @Test
  void anEquilibriumOfThePublishedMortalityModelHasTheMultiplierOfItsRoot() {
    TestRun model = new TestRun(new PublishedModelNode()).set("id", "age-allee-mortality");
    TestRun run = new TestRun(new PeriodicOrbitNode()).set("period", "1").set("multipliers", "1");
    Found found = new Found(run.input(model.run().outputModel()).run());
    assertNear(found.first("mean"), 2.05698559693, 1e-9);
    assertNear(found.leading(), Math.exp(-0.649154985078), 1e-6);
    assertThat(found.first("peak_time")).isNaN();
  }

  /** Between the two orbits lies the threshold, from which a run departs by the multiplier. */
  @Test
  void aSeasonalAlleeThresholdIsFoundFromAPoint() {
    String text =
        "population n; size W = total(n); birth n = 2 + 2 * W * (1 + sin(2 * pi * t)); death n = 3; init n = exp(-age)";
    Found found = Found.near(text, "period:1 " + FEW, "W;0.45");
    // The reciprocal of W obeys a linear equation, u' = u - 2 - 2 sin(2 pi t).
    assertNear(1 / found.first("first_value"), 2 + 4 * Math.PI / (1 + 4 * Math.PI * Math.PI), 1e-8);
    assertNear(found.leading(), Math.E, 1e-6);
  }

  /** The number is logistic, so a quota leaves it where growth makes up for just that. */
  @Test
  void theUnstableOrbitUnderAQuotaIsFoundFromAPointAndFromAWholeGuess() {
    String text =
        "population n; size W = total(n); birth n = 3.5; death n = 3 + W / 2000; init n = 500 * exp(-age);"
            + "every 1: n -= min(1, 80 / W) * n";
    double growth = Math.exp(0.5);
    double low = (920 - Math.sqrt(920 * 920 - 4 * 80_000 / (growth - 1))) / 2;
    for (String guess : List.of("W;163", "time,W;0,163;0.5,200;1,243")) {
      Found found = Found.near(text, "period:1 multipliers:1", guess);
      assertNear(found.first("min"), low, 1e-8);
      assertNear(found.leading(), growth / Math.pow(1 + low / 1000 * (growth - 1), 2), 1e-6);
      assertThat(found.warnings()).isEmpty();
    }
  }

  /** Some of the deaths read the size, and the ages of a steady guess must allow for them. */
  @Test
  void aPointGivesItsSizeToAPopulationWhoseDeathsReadIt() {
    String births = "(1 + 5 * W) * (1 + 0.2 * sin(2 * pi * t))";
    Found aged =
        Found.near(
            "population n; size W = total(n); death n = 3 + 2 * W^2; init n = exp(-age); birth n = "
                + births,
            "period:1 multipliers:1",
            "W;0.45");
    Found plain =
        Found.near("W' = W * (" + births + " - 3 - 2 * W^2); init W = 1", "period:1", "W;0.45");
    assertThat(aged.text("verdict")).isEqualTo("unstable");
    assertNear(aged.first("min"), plain.first("min"), 1e-8);
    assertNear(aged.leading(), plain.leading(), 1e-6);
  }

  @Test
  void aRunFromAGivenSizeFindsTheCycleThatAnEmptyStartMisses() {
    Equations empty = Found.model(ADULTS.replace("exp(-age)", "0")).equations();
    double[] point = {2.3, Double.NaN, Double.NaN};
    Attractor run =
        AgeOrbits.attractorFrom(empty, point, Attractor.USUAL_EFFORT, new Quiet(() -> {}));
    Found truth = Found.of(DELAYED);
    assertNear(run.period(), truth.period(), 1e-5);
    assertNear(run.extents().get(0).max(), truth.first("max"), 1e-4);
  }

  @Test
  void progressNeverFallsAndTheLastStageCanBeCancelled() {
    double[] reached = {0};
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(double fraction) {
            assertThat(fraction).isBetween(reached[0], 1.0);
            reached[0] = fraction;
            if (fraction > 0.6) {
              throw new CancelledException();
            }
          }

          @Override
          public void warn(String message) {}
        };
    assertThatThrownBy(() -> new AgeOrbits().find(Found.model(ADULTS), Search.FREE, monitor))
        .isInstanceOf(CancelledException.class);
  }

  @Test
  void aGuessWhereThereIsNoCycleSaysSo() {
    Found found = Found.near(ADULTS, "set:b=8", "time,W;0,2;0.7,1.4;1.5,0.8;2.2,1.4");
    assertThat(found.period()).isNaN();
    assertThat(found.warnings()).contains("No periodic orbit was found near the guess");
  }

  @Test
  void aWeightThatOnlyAnOutputReadsIsNoForcing() {
    Found found =
        Found.of(
            CROWDED
                + " * (1 + 1e-5 * sin(2 * pi * t)); output a = total(n, 2 + sin(t - age)); output b = total(n, 2 + sin(2 * pi * t))",
            "period:1 multipliers:1");
    assertThat(found.number("a", "mean")).isNaN();
    assertNear(found.number("b", "mean"), 2 * found.number("W", "mean"), 1e-5);
    assertThat(found.warnings()).doesNotContain("equilibrium");
  }

  @Test
  void forcingNeedsItsPeriodAndAGuessNeedsASize() {
    assertThatThrownBy(
            () -> Found.of(AGELESS + " + 0.5 * sin(pi * t) * (age > 1.01 and age < 1.02)"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Set the period of the forcing (period) to 2");
    assertThatThrownBy(() -> Found.near(ADULTS + "; output late = t * W", "", "late;1"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("such as 'total_n'");
  }
}
