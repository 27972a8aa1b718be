package org.popdyn.nodes.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.manage.ManageNode;

/** Where the census falls among the seasons changes nothing about the population. */
class SeasonsTest {
  private static final String ONE_BROOD =
      """
      season,stage,survival,fertility
      spring,young,0.8,0
      spring,adult,0.9,2
      summer,young,0.6,0
      summer,adult,0.9,0
      winter,young,0.5,0
      winter,adult,0.7,0""";
  private static final String TWO_BROODS = ONE_BROOD.replace("adult,0.9,0", "adult,0.9,1");
  private static final String TIMED =
      """
      season,stage,survival,fertility,duration
      spring,egg,0.6,0,1
      spring,juvenile,0.9,0,4
      spring,adult,0.95,5,
      summer,egg,1,0,
      summer,juvenile,0.95,0,
      summer,adult,0.8,0,
      winter,egg,0.6,0,
      winter,juvenile,0.9,0,
      winter,adult,0.9,0,""";
  private static final List<String> ROTATIONS =
      List.of("spring, summer, winter", "summer, winter, spring", "winter, spring, summer");

  private static List<Built> everyCensus(String table, String... settings) {
    List<Built> all = new ArrayList<>();
    for (String census : List.of("pre", "post")) {
      for (String order : ROTATIONS) {
        List<String> own = new ArrayList<>(List.of(settings));
        own.addAll(List.of("census=" + census, "seasons=" + order));
        all.add(Built.from(table, own.toArray(String[]::new)));
      }
    }
    return all;
  }

  @ParameterizedTest
  @CsvSource({
    // Adults survive by 0.567, and 2 * 0.24 young replace them.
    "winter, adult, 0.5235",
    "spring, adult, 0.7635",
    "spring_births, adult, 0.7635",
    "winter, young, 1.047",
    "summer, young, 0.807"
  })
  void aHarvestAfterASeasonComesBeforeTheNextBirths(String season, String stage, double lambda) {
    for (Built built : everyCensus(ONE_BROOD)) {
      TestRun run = new TestRun(new ManageNode()).input(built.model()).set("action", "harvest");
      run.set("state", stage).set("rate", "0.5").set("season", season).run();
      assertThat(new Built(run.outputModel(), List.of()).lambda()).isCloseTo(lambda, within(1e-12));
      assertThat(built.warnings()).isEmpty();
    }
  }

  @Test
  void twoBreedingSeasonsGiveOneLambda() {
    double adults = 0.9 * 0.9 * 0.7;
    for (Built built : everyCensus(TWO_BROODS)) {
      assertThat(built.lambda())
          .isCloseTo(adults + 2 * 0.8 * 0.6 * 0.5 + 0.9 * 0.6 * 0.5, within(1e-12));
      assertThat(built.warnings().get(0)).contains("older at those of 'spring'");
    }
    for (Built built : everyCensus(TWO_BROODS, "birthday=summer")) {
      assertThat(built.lambda())
          .isCloseTo(adults + 0.6 * 0.5 * 0.8 + 0.9 * 0.7 * 2 * 0.8, within(1e-12));
      assertThat(built.warnings()).noneMatch(warning -> warning.contains("older"));
    }
    assertThatThrownBy(() -> Built.from(TWO_BROODS, "birthday=winter"))
        .hasMessageContaining("Nobody breeds in 'winter'");
  }

  @Test
  void breedingInEverySeasonGivesOneLambdaToo() {
    List<Built> all = everyCensus(TWO_BROODS.replace("0.7,0", "0.7,2"));
    assertThat(all)
        .allSatisfy(
            built -> assertThat(built.lambda()).isCloseTo(all.get(0).lambda(), within(1e-12)));
  }

  @Test
  void r0CountsNoGrandchildrenUnderAnyCensus() {
    for (Built built : everyCensus(TWO_BROODS)) {
      assertThat(built.analysis().last("R0")).isCloseTo(0.75 / (1 - 0.567), within(1e-12));
    }
    assertThat(Built.from(TWO_BROODS).warnings())
        .anyMatch(warning -> warning.contains("first counted"));
    assertThat(Built.from(TWO_BROODS, "census=pre").warnings())
        .noneMatch(warning -> warning.contains("first counted"));
  }

  @ParameterizedTest
  @CsvSource({"cohort", "ages"})
  void crowdedDurationsSettleWhereSingleAgesDo(String method) {
    double[] expected = juvenilesAndAdultsBeforeSpring();
    String[] settings = {
      "durations=" + method,
      "density=beverton-holt",
      "density-on=survival",
      "affected=juvenile",
      "drivers=adult",
      "strength=0.0002"
    };
    List<Built> all = everyCensus(TIMED, settings);
    double[] shareOfAdultsLeft = {1, 0.95, 0.95 * 0.8};
    for (int i = 0; i < all.size(); i++) {
      assertThat(all.get(i).project(3000).last("adult"))
          .isCloseTo(expected[1] * shareOfAdultsLeft[i % 3], within(1e-6));
    }
    TestTable before = all.get(0).project(3000);
    assertThat(before.last("total")).isCloseTo(expected[0] + expected[1], within(1e-6));
  }

  private static double[] juvenilesAndAdultsBeforeSpring() {
    double[][] survival = {{0.6, 0.9, 0.95}, {1, 0.95, 0.8}, {0.6, 0.9, 0.9}};
    double[] n = {0, 0, 0, 0, 0, 10};
    for (int year = 0; year < 3000; year++) {
      n[0] = 5 * n[5];
      for (double[] season : survival) {
        for (int age = 1; age <= 4; age++) {
          n[age] *= season[1] / (1 + 0.0002 * n[5]);
        }
        n[0] *= season[0];
        n[5] *= season[2];
      }
      n = new double[] {0, n[0], n[1], n[2], n[3], n[4] + n[5]};
    }
    return new double[] {Arrays.stream(n, 1, 5).sum(), n[5]};
  }

  @ParameterizedTest
  @CsvSource({"beverton-holt, strength", "ricker, strength", "ceiling, ceiling"})
  void anObservedEquilibriumGivesTheStrengthOfSingleAges(String form, String parameter) {
    String[] settings = {"density=" + form, "density-on=both", "equilibrium=900", "durations=ages"};
    Built exact = Built.from(TIMED, settings);
    Built cohort = Built.from(TIMED, Arrays.copyOf(settings, 3));
    assertThat(
            cohort.member().parameters().get(parameter)
                / exact.member().parameters().get(parameter))
        .isCloseTo(1, within(1e-8));
    assertThat(cohort.project(3000).last("total")).isCloseTo(900, within(1e-5));
  }

  @Test
  void cohortSharesThatCannotFollowTheCrowdingAreNotPassedOff() {
    String[] settings = {
      "density=ricker", "density-on=survival", "strength=0.001", "drivers=adult"
    };
    assertThat(Built.from(TIMED.replace("0.95,5", "0.95,0.1"), settings).warnings())
        .singleElement()
        .asString()
        .contains("no equilibrium");
    String spawnOnce = TIMED.replace("0.95,5", "0,50");
    assertThatThrownBy(() -> Built.from(spawnOnce, settings)).hasMessageContaining("are empty in");
  }
}
