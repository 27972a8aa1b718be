package org.popdyn.nodes.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.nodes.TestTable;

/** Density dependence, and its strength from an observed equilibrium. */
class CrowdingTest {
  private static final String TABLE =
      "stage,survival,fertility,count\ncalf,0.5,0,20\nyearling,0.5,0,40\nadult,0.75,2,60";
  private static final String TIMED =
      "stage,survival,fertility,duration\ncalf,0.5,0,1\nyearling,0.8,0,3\nadult,0.8,2,";
  private static final String SEASONS =
      """
      season,stage,survival,fertility
      summer,calf,0.6,0
      summer,adult,0.9,2.5
      autumn,calf,0.9,0
      autumn,adult,0.95,0.3
      winter,calf,0.5,0
      winter,adult,0.7,0""";

  @ParameterizedTest
  @CsvSource({
    "beverton-holt, strength=0.01, 0.5",
    "ricker, strength=0.01, 0.36787944117144233",
    "ceiling, ceiling=25, 0.25",
    "ceiling, ceiling=101, 1"
  })
  void oneStepHasTheFactorOnTheChosenRates(String form, String strength, double factor) {
    String drivers = "drivers=yearling, adult";
    TestTable births = Built.from(TABLE, "density=" + form, strength, drivers).project(1);
    assertThat(births.last("calf")).isCloseTo(130 * factor, within(1e-12));
    assertThat(births.last("adult")).isEqualTo(65);
    TestTable deaths =
        Built.from(
                TABLE,
                "density=" + form,
                strength,
                drivers,
                "density-on=survival",
                "affected=calf",
                "census=pre")
            .project(1);
    assertThat(deaths.last("yearling")).isCloseTo(60 * factor, within(1e-12));
    assertThat(deaths.last("adult")).isEqualTo(65);
  }

  @Test
  void theStrengthFollowsFromTheNetReproductiveRate() {
    // R0 is 0.25 * 2 / (1 - 0.75) = 2, so crowding must halve the fertility.
    String[] adults = {"drivers=adult", "equilibrium-stages=adult"};
    assertThat(parameter("strength", "beverton-holt", adults)).isCloseTo(1 / 200.0, within(1e-14));
    assertThat(parameter("strength", "ricker", adults)).isCloseTo(Math.log(2) / 200, within(1e-14));
    assertThat(parameter("ceiling", "ceiling", adults)).isCloseTo(100, within(1e-9));
  }

  private static double parameter(String name, String form, String[] stages) {
    return Built.from(TABLE, "density=" + form, "equilibrium=200", stages[0], stages[1])
        .member()
        .parameters()
        .get(name);
  }

  @ParameterizedTest
  @CsvSource({
    "beverton-holt, fertility, post, ''",
    "beverton-holt, survival, pre, adult",
    "beverton-holt, both, entries, ''",
    "ricker, fertility, pre, ''",
    "ricker, survival, post, ''",
    "ceiling, fertility, post, adult",
    "ceiling, survival, pre, ''"
  })
  void aProjectionSettlesAtTheObservedNumber(
      String form, String on, String census, String drivers) {
    for (String table : List.of(TABLE, TIMED, SEASONS)) {
      Built built =
          Built.from(
              table,
              "density=" + form,
              "density-on=" + on,
              "census=" + census,
              "drivers=" + drivers,
              "equilibrium=750");
      assertThat(built.project(3000).last("total")).isCloseTo(750, within(1e-6));
      assertThat(built.with("equilibrium", 30).project(3000).last("total"))
          .isCloseTo(30, within(1e-6));
      assertThat(built.warnings()).noneMatch(warning -> warning.contains("settle"));
    }
  }

  @Test
  void crowdingMayActInOneSeasonAndBeObservedInOneStage() {
    Built built =
        Built.from(
            SEASONS,
            "density=beverton-holt",
            "density-on=survival",
            "density-seasons=winter",
            "census=pre",
            "drivers=calf",
            "affected=calf",
            "equilibrium=80",
            "equilibrium-stages=adult");
    assertThat(built.project(2000).last("adult")).isCloseTo(80, within(1e-6));
    assertThat(built.member().text()).containsOnlyOnce("* density_factor");
  }

  @Test
  void anEquilibriumThatRepelsGetsAWarning() {
    String annual = "age,lx,mx\n0,1,0\n1,0.5,%s";
    // The Ricker map loses its equilibrium at a growth rate of e^2 = 7.39.
    String[] settings = {"census=pre", "density=ricker", "equilibrium=100"};
    assertThat(Built.from(annual.formatted(14.6), settings).warnings()).isEmpty();
    assertThat(Built.from(annual.formatted(15), settings).warnings())
        .singleElement()
        .asString()
        .contains("does not settle");
  }

  @Test
  void yearsShareTheStrengthOfTheirMeanRates() {
    Built built =
        Built.from(
            "year,age,px,mx\ngood,0,0.7,0\ngood,1,0,7\npoor,0,0.3,0\npoor,1,0,1",
            "census=pre",
            "density=beverton-holt",
            "equilibrium=50");
    assertThat(built.model().members())
        .allSatisfy(
            year -> assertThat(year.parameters().get("strength")).isCloseTo(0.02, within(1e-14)));
    assertThat(built.warnings()).singleElement().asString().contains("mean rates");
  }

  @Test
  void anEquilibriumThatCannotBeIsRefused() {
    assertThatThrownBy(() -> Built.from(TABLE, "density=ricker", "equilibrium=9", "daughters=0.5"))
        .hasMessageContaining("Even without crowding lambda is only 1");
    assertThatThrownBy(
            () -> Built.from(TABLE.replace("0.75", "1"), "density=ricker", "equilibrium=9"))
        .hasMessageContaining("However crowded");
    assertThatThrownBy(
            () ->
                Built.from(
                    TABLE,
                    "density=ricker",
                    "equilibrium=9",
                    "density-on=survival",
                    "affected=adult",
                    "fertility-column=count",
                    "census=entries"))
        .hasMessageContaining("However crowded");
  }

  @Test
  void settingsThatLeaveCrowdingUnclearAreRefused() {
    assertThatThrownBy(() -> Built.prepare(TABLE, "density=ricker").configure())
        .hasMessageContaining("Give either");
    assertThatThrownBy(() -> Built.from(TABLE, "density=ceiling", "ceiling=5", "equilibrium=9"))
        .hasMessageContaining("not both");
    assertThatThrownBy(() -> Built.from(TABLE, "density=ricker", "strength=1", "drivers=adlut"))
        .hasMessageContaining("Did you mean 'adult'");
    assertThatThrownBy(() -> Built.from(TABLE, "density=ricker", "strength=1", "affected=calf"))
        .hasMessageContaining("would change nothing");
    assertThatThrownBy(
            () -> Built.from(TABLE, "density=ricker", "strength=1", "drivers=calf", "census=pre"))
        .hasMessageContaining("nobody in 'calf'");
  }
}
