package org.popdyn.engine.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.Run;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.model.Series;

/** Events, switches and inputs in models with continuous age. */
class EventsTest {
  private static final String STILL = "population n to age 20;birth n = 0;death n = 0.1;";

  /** Grows at the rate 0.3, whatever its ages. */
  private static final String GROWS =
      "population n;size W = total(n);birth n = 0.5;death n = 0.2;init n = exp(-age);";

  @Test
  void aHarvestTakesItsAgesAndTheTallyCountsThem() {
    AgeResult result =
        AgeResult.of(
            STILL
                + "init n = 1 to age 5;tally taken;"
                + "at 1: n -= 0.4 * n from age 2.5 to 4, taken += total(n, 0.4 * (age > 2.5 and age < 4))",
            1e-9,
            1,
            3);
    assertThat(result.column("taken"))
        .containsExactly(new double[] {0.6 * Math.exp(-0.1), 0.6 * Math.exp(-0.1)}, within(1e-9));
    assertThat(result.column("total_n"))
        .containsExactly(new double[] {4.4 * Math.exp(-0.1), 4.4 * Math.exp(-0.3)}, within(1e-9));
  }

  @Test
  void aTightToleranceDoesNotChaseRoundingWhereTheDensityTouchesZero() {
    String text =
        "population n to age 10;size W = total(n);birth n = 0.8 from age 2 to 6;death n = 0.2 + 0.3 * W * exp(-age);init n = age^2 * exp(-age);every 1: n -= 0.3 * n from age 1 to 4";
    AgeResult tight = AgeResult.of(text, 1e-11, 10);
    assertThat(tight.last("W")).isCloseTo(AgeResult.of(text, 1e-8, 10).last("W"), within(3e-9));
    assertThat(tight.report.mostCells()).isLessThan(1000);
  }

  @Test
  void aReleaseBeyondTheOldestAgesDiesAtItsOwnRateAndBreeds() {
    AgeResult result =
        AgeResult.of(
            "population n;size old = total(n, age > 30);birth n = 2 from age 41;death n = if(age < 41, 0.1, 0.5);init n = 0;"
                + "at 2: n += 3 from age 40 to 42",
            1e-9,
            1,
            3);
    double old = 3 * Math.exp(-0.5) + 3 * (Math.exp(-0.1) - Math.exp(-0.5)) / 0.4;
    assertThat(result.column("old")).containsExactly(new double[] {0, old}, within(1e-8));
    assertThat(result.last("births_n")).isCloseTo(2 * old, within(1e-8));
  }

  @Test
  void anEventMovesAgesFromOnePopulationToAnother() {
    AgeResult result =
        AgeResult.of(
            STILL
                + "init n = age to age 4;population m;birth m = 0;death m = 0.5;init m = 0;"
                + "at 1: m += n from age 3, n = 0 from age 3",
            1e-9,
            2);
    assertThat(result.last("total_n")).isCloseTo(2 * Math.exp(-0.2), within(1e-9));
    assertThat(result.last("total_m")).isCloseTo(6 * Math.exp(-0.6), within(1e-8));
  }

  @Test
  void aQuotaByAgeMayEmptySomeAges() {
    AgeResult result =
        AgeResult.of(STILL + "init n = age to age 4;at 0: n = max(0, n - 1.3)", 1e-9, 1);
    assertThat(result.last("total_n")).isCloseTo(2.7 * 2.7 / 2 * Math.exp(-0.1), within(1e-8));
  }

  @Test
  void aWhenEventFiresAtItsThresholdEachTime() {
    AgeResult result =
        AgeResult.of(
            GROWS + "tally culls, first;when W > 2: n = n / 2, culls += 1;when W > 1.5: first += t",
            1e-9,
            10);
    double period = Math.log(2) / 0.3;
    assertThat(result.last("culls")).isEqualTo(4);
    assertThat(result.last("W")).isCloseTo(Math.exp(0.3 * (10 - 4 * period)), within(1e-8));
    assertThat(result.last("first")).isCloseTo(4 * Math.log(1.5) / 0.3 + 6 * period, within(1e-7));
  }

  @Test
  void aThresholdThatIsOnlyGrazedIsSeen() {
    // W = exp(sin(t)) passes the threshold for 0.003 in every period.
    AgeResult result =
        AgeResult.of(
            "population n;size W = total(n);birth n = 2 + cos(t);death n = 2;init n = exp(-age);tally seen;when log(W) > 0.999999: seen += 1",
            1e-9,
            20);
    assertThat(result.last("seen")).isEqualTo(3);
  }

  @Test
  void switchesOnSizesAndTimesAgreeWithTheOrdinaryEquation() {
    String birth = "sqrt(max(0, 2 - W)) + if(mod(t, 3) < 1, 0.8, 0)";
    String death = "0.3 + 0.2 * floor(W) * (W > 2.2) + 0.1 * abs(W - 1.5)";
    double[] times = AgeResult.grid(10, 13);
    AgeResult result =
        AgeResult.of(
            "population n;size W = total(n);init n = exp(-age);birth n = "
                + birth
                + ";death n = "
                + death,
            1e-8,
            times);
    Run truth = Run.simulate("init W = 1;W' = (" + birth + " - (" + death + ")) * W", 1e-13, times);
    assertThat(AgeResult.distance(result.column("W"), truth.column(1))).isLessThan(1e-8);
  }

  @Test
  void ratesReadInputsNowAndAtBirth() {
    Model model =
        ModelFile.read(
                "start 2000\ninput rain\npopulation n to age 50\nbirth n = 0\ninit n = 1 to age 2\n"
                    + "death n = 0.1 * rain + 0.2 * rain(t - age)")
            .withSeries(
                new Series(
                    "rain",
                    Series.Use.STEPWISE_INPUT,
                    List.of(1998.0, 1999.0, 2000.0, 2001.0),
                    List.of(1.0, 2.0, 3.0, 4.0)));
    Equations equations = model.equations();
    AgeResult result = new AgeResult(equations, 1e-9, new double[0], 2002);
    assertThat(result.last("total_n"))
        .isCloseTo(Math.exp(-0.7) * (Math.exp(-0.4) + Math.exp(-0.8)), withinPercentage(1e-7));
  }

  @Test
  void stepsEndWhereTheCohortsOfAnInputsRowsBeginToBreed() {
    Model model =
        ModelFile.read(
                "input rain\npopulation n to age 9\ndeath n = 0\ninit n = 1 to age 2\n"
                    + "birth n = rain(t - age) from age 2.3")
            .withSeries(
                new Series(
                    "rain",
                    Series.Use.STEPWISE_INPUT,
                    List.of(-2.0, -1.0, 0.0, 1.0),
                    List.of(1.0, 3.0, 5.0, 7.0)));
    AgeResult result = new AgeResult(model.equations(), 1e-9, new double[0], 2);
    // The older half breeds from time 0.3 to 1.3 on, and the younger from 1.3 on.
    assertThat(result.last("total_n")).isCloseTo(2 + 1.2 + 3 * 0.7 * 0.7 / 2, within(1e-9));
    assertThat(result.report.attempts()).isLessThan(30);
  }

  @Test
  void aStableStartGrowsAtLotkasRateFromTheFirst() {
    AgeResult result =
        AgeResult.of(
            "population n;size N = total(n);birth n = 0.6 from age 2 to 10;death n = stepwise(age, 0, 0.4, 1.3, 0.15);init n = 50 * stable(n)",
            1e-9,
            0,
            1,
            7);
    double[] sizes = result.column("N");
    assertThat(sizes[0]).isCloseTo(50, within(1e-8));
    assertThat(sizes[2]).isCloseTo(50 * Math.pow(sizes[1] / 50, 7), within(1e-6));
  }
}
