package org.popdyn.engine.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What two runs could overlook alike, and so agree on: narrow peaks, faint tails and poles. */
class BlindSpotsTest {
  @Test
  void narrowPeaksInAgeAndTimeAreNotMissed() {
    String peak = "exp(-((%s - 37.3) / 0.001)^2) / (0.001 * sqrt(pi))";
    String model = "population n to age 100;death n = %s;birth n = %s;init n = %s";
    assertThat(AgeResult.of(model.formatted(0, peak.formatted("age"), 2), 1e-8, 1).last("births_n"))
        .isCloseTo(2, within(1e-7));
    assertThat(AgeResult.of(model.formatted(0, 0, peak.formatted("age")), 1e-8, 1).last("total_n"))
        .isCloseTo(1, within(1e-7));
    for (String of : new String[] {"age", "t"}) {
      assertThat(
              AgeResult.of(model.formatted(peak.formatted(of), 0, "1 to age 1"), 1e-8, 90)
                  .last("total_n"))
          .isCloseTo(Math.exp(-1), within(1e-7));
    }
  }

  @Test
  void aTailIsNotCutBeforeItsLateBreedersHaveBred() {
    // One in 1e20 lives to breed, and has enough young for that.
    AgeResult result =
        AgeResult.of(
            "population n;birth n = if(age < 1, 1.5, 0) + if(age > 46 and age < 47, 1e22, 0);death n = 1;init n = exp(-age) to age 1",
            1e-8,
            45.5);
    assertThat(result.last("births_n"))
        .isGreaterThan(1e22 * (Math.exp(-46) - Math.exp(-46.5)) * (1 - 1e-8));
  }

  @Test
  void aPopulationThatCrashesAndRecoversKeepsItsDigits() {
    AgeResult result =
        AgeResult.of(
            "population n;size W = total(n);birth n = if(t < 10, 0, 4);death n = if(t < 10, 3, 1);init n = exp(-age)",
            1e-8,
            10,
            20);
    assertThat(AgeResult.distance(result.column("W"), new double[] {Math.exp(-30), 1}))
        .isLessThan(1e-8);
  }

  /** The truth is a formula, which the model itself works out. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n to age 10 | 0 | 0.1 + 5 * exp(-((x - 3.3) / 0.01)^2);x' = 1;init x = 0 | 1 to age 1 | 8 | exp(-0.8 - 0.05 * sqrt(pi))
          n to age 10 | 2 * (abs(age - 2 * t + 4) < 0.1) | 0.1 | 1 to age 0.2 | 8 | 0.28 * exp(-0.8)
          n to age 30 | 50 * exp(-1e-30 * age * W) from age 17 to 17.2 | 0.05 | 10 to age 0.2 | 20 | 22 / exp(1)
          n to age 30 | 50 from age 17 to 17.02 | 0 | 1e-9 + exp(-((age - 3) / 0.01)^2) to age 6 | 20 | 2 * (6e-9 + 0.01 * sqrt(pi))
          n | 2 | 1 | exp(-2 * age);at 30: n = 0 to age t - 10 | 35 | exp(-5) / 2
          n | 0 | if(age < 40, 1, 0) | exp(-age) | 60 | 41 * exp(-40)
          n | 0.1 | 0.5 | exp(-age) | 200 | exp(-80)
          n to age 10 | 1 | 10 | 1 to age 0.1 | 9 | 0.1 * exp(-81)
          n | 1 | 1 | 1 / (1 + age)^2 | 10 | 1
          n to age 1e9 | 0 | 0.1 + exp(-age) | 1 to age 1e-9 | 50 | 1e-9 * exp(-6)
          """)
  void theCountIsRightWithoutAWarning(
      String population, String birth, String death, String initial, double end, String truth) {
    AgeResult result =
        AgeResult.of(
            "population %s;size W = total(n);birth n = %s;death n = %s;init n = %s;output truth = %s"
                .formatted(population, birth, death, initial, truth),
            1e-6,
            0,
            end);
    assertThat(result.last("W")).isCloseTo(result.last("truth"), withinPercentage(1e-4));
    assertThat(result.run.warnings).isEmpty();
  }

  @Test
  void theTailOfABellCurveIsNoCauseForAlarm() {
    AgeResult result =
        AgeResult.of(
            "population n to age 10;birth n = 0.5 from age 3;death n = 0.1;init n = exp(-((age - 1.5) / 0.1)^2)",
            1e-6,
            0,
            3);
    assertThat(result.run.warnings).isEmpty();
    assertThat(result.last("births_n"))
        .isCloseTo(0.05 * Math.sqrt(Math.PI) * Math.exp(-0.3), within(1e-7));
  }

  @Test
  void whatRoundingHidesOfAPoleCountsAsError() {
    // Its integral up to age 7 is 0.4 * (5^0.25 + 2^0.25).
    AgeResult result =
        AgeResult.of(
            "population n to age 10;birth n = 0;death n = 0.1 * abs(age - 5)^-0.75;init n = 1e9 to age 1e-9",
            1e-6,
            7);
    double truth = Math.exp(-0.4 * (Math.pow(5, 0.25) + Math.pow(2, 0.25)));
    assertThat(result.report.error()).isGreaterThan(Math.abs(result.last("total_n") / truth - 1));
    assertThat(result.run.warnings)
        .singleElement()
        .asString()
        .contains("at age 5", "no bound there");
  }

  @Test
  void aSteepPoleAtTheLastAgeIsFollowed() {
    AgeResult result =
        AgeResult.of(
            "population n to age 5;birth n = 0;death n = 2 / (5 - age)^2;init n = 1 to age 2",
            1e-9,
            3.5);
    // The integral of exp(2 / (5 - a) - 2 / (1.5 - a)) up to 1.5, by R's integrate.
    assertThat(result.last("total_n")).isCloseTo(0.212663792955561, within(1e-10));
  }

  @Test
  void theRoundingOfATimeOfBirthIsNoPulse() {
    String model =
        "population n to age 60;birth n = 0.3 * (1 + %s) / (1 + total(n) / 500) from age 8;"
            + "death n = 0.1 * exp(-age / (1 + total(n))) + 0.02;init n = 10";
    AgeResult tangled = AgeResult.of(model.formatted("sin(2 * pi * (t - age))"), 1e-6, 9);
    AgeResult apart =
        AgeResult.of(
            model.formatted(
                "sin(2 * pi * t) * cos(2 * pi * age) - cos(2 * pi * t) * sin(2 * pi * age)"),
            1e-6,
            9);
    assertThat(tangled.last("total_n")).isCloseTo(apart.last("total_n"), withinPercentage(1e-4));
    assertThat(tangled.run.warnings).isEmpty();
  }

  @Test
  void theStartHasItsDensityAtTheLastAge() {
    AgeResult result =
        new AgeResult(
            AgeResult.parse(
                "population n to age 60;birth n = 1;death n = 0.1 + 200 * exp(-20 * age);init n = exp(-age / 60)"),
            1e-6,
            new double[] {60},
            0);
    assertThat(result.densities.get(0)[2]).isCloseTo(Math.exp(-1), within(1e-6));
  }

  @Test
  void theDeathsAtAPoleCanBeSummed() {
    AgeResult result =
        AgeResult.of(
            "population n to age 1;let mu = 2 / (1 - age);size D = total(n, mu);birth n = 3;death n = mu;init n = 3 * (1 - age)^2",
            1e-9,
            2);
    assertThat(result.last("D")).isCloseTo(3, within(3e-9));
    assertThat(result.run.warnings).isEmpty();
  }
}
