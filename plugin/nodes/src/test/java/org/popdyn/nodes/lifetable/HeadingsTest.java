package org.popdyn.nodes.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every word of a heading is honoured, refused or warned of. */
class HeadingsTest {
  private static final String STAGES = "stage,%s,%s,%s\negg,0.5,0,12\njuv,0.6,0,24\nadult,0.8,1,";
  private static final String SEASONS =
      "season,stage,survival,%s,%s\ns,y,0.6,0,2\ns,a,0.9,2,\nw,y,0.6,0,\nw,a,0.9,%s,";

  @ParameterizedTest
  @CsvSource({
    "Age (yr),Survival (px),Fecundity (mx),0.5,0.8",
    "age_years,survival (proportion),offspring per female per year,0.5,0.8",
    "Age x,Survival (%),births/yr,50,80",
    "age [y],annual mortality (percent),fertility (yr-1),50,20",
    "AgeClass,survivorship (px),m(x),0.5,0.8",
    "age in years,annualsurvival,fertility (daughters per female),0.5,0.8"
  })
  void usualWordsAreUnderstood(String age, String rate, String births, String young, String old) {
    Built built = Built.from("%s,%s,%s\n0,%s,0\n1,%s,3".formatted(age, rate, births, young, old));
    assertThat(built.lambda()).isCloseTo(0.5 * 3 + 0.8, within(1e-12));
    assertThat(built.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"survival (lx),0.5,0.2", "lx (%),50,20", "lx (per 1000),500,200"})
  void survivorshipIsKnownByItsSymbolAndScaled(String heading, String one, String two) {
    Built built = Built.from("age,%s,mx\n1,%s,1\n2,%s,4".formatted(heading, one, two));
    assertThat(built.lambda())
        .isCloseTo(
            Built.eulerLotka(new double[] {1, 0.5, 0.2}, new double[] {0, 1, 4}), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"mo,12,24", "mths,12,24", "wk,52,104", "d,365,730", "y,1,2"})
  void unitsMayBeAbbreviated(String unit, int one, int two) {
    String table = "age (%s),lx,annual_fertility\n0,1,0\n%d,0.5,1\n%d,0.2,4";
    assertThat(Built.from(table.formatted(unit, one, two)).lambda())
        .isCloseTo(
            Built.eulerLotka(new double[] {1, 0.5, 0.2}, new double[] {0, 1, 4}), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "survival,survival (whole stage),whole stage",
    "survival,survival (per 2 years),per 2 years",
    "survival,annual survival [logit],logit",
    "fertility,fertility (per 1000),per 1000",
    "fertility,births per 1000,per 1000",
    "fertility,fertility (%),%",
    "duration,duration (hours),hours",
    "duration,duration_in_hours,in hours",
    "duration,longest duration,longest",
    "duration,duration (m),m"
  })
  void otherWordsAreRefusedUnlessTheColumnIsChosen(String kind, String heading, String words) {
    String plain = STAGES.formatted("survival", "fertility", "duration");
    String table = plain.replace(kind, heading);
    String complaint = "'" + words + "' is not understood";
    assertThatThrownBy(() -> Built.from(table)).hasMessageContaining(complaint);
    Built chosen = Built.from(table, kind + "-column=" + heading);
    assertThat(chosen.warnings()).singleElement().asString().contains(complaint);
    assertThat(chosen.lambda()).isEqualTo(Built.from(plain).lambda());
  }

  @Test
  void aChosenColumnMayHaveAnyNameButNoUnknownPrefix() {
    String table = STAGES.formatted("survival", "%s", "duration");
    assertThat(Built.from(table.formatted("calves"), "fertility-column=calves").warnings())
        .isEmpty();
    assertThat(
            Built.from(table.formatted("lifetime_mx"), "fertility-column=lifetime_mx").warnings())
        .singleElement()
        .asString()
        .contains("'lifetime' is not understood");
  }

  @Test
  void aPlainHeadingIsPreferred() {
    Built built = Built.from("age,survival (SE),survival,mx\n0,0.1,0.5,0\n1,0.1,0.8,3");
    assertThat(built.lambda()).isCloseTo(2.3, within(1e-12));
  }

  @Test
  void percentagesThatLookLikeSharesAreRefused() {
    assertThatThrownBy(() -> Built.from("age,survival (%),mx\n0,0.5,0\n1,0.8,3"))
        .hasMessageContaining("may be shares of 1");
  }

  @ParameterizedTest
  @CsvSource({
    "annual_survival,fertility,duration (months),fertility",
    "annual_survival,fertility,duration (d),fertility",
    "survival,annual_fertility,duration (months),survival",
    "monthly_survival,annual_fertility,duration,duration"
  })
  void amongMixedUnitsEachColumnNeedsItsOwn(String rate, String births, String time, String open) {
    assertThatThrownBy(() -> Built.from(STAGES.formatted(rate, births, time)))
        .hasMessageContaining("that of '" + open + "' could be either");
  }

  @Test
  void aStepThatIsNoYearIsNamed() {
    assertThat(Built.from(STAGES.formatted("survival", "mx", "duration (months)")).warnings())
        .singleElement()
        .asString()
        .contains("a step is a month", "'survival'", "'mx'");
    assertThat(
            Built.from(STAGES.formatted("annual_survival", "annual_mx", "duration_mo")).warnings())
        .hasSize(2)
        .allMatch(warning -> warning.contains("one step, which is a month"));
  }

  @Test
  void movesSetTheStepAndAreNeverConverted() {
    String table = "stage,stasis (per year),growth (per %s),fertility (per month)\n";
    String rows = "j,0,0.5,0\na,0.8,0,0.2";
    assertThat(Built.from(table.formatted("year") + rows).lambda())
        .isCloseTo(0.4 + Math.sqrt(0.16 + 0.5 * 12 * 0.2), within(1e-12));
    assertThatThrownBy(() -> Built.from(table.formatted("month") + rows))
        .hasMessageContaining("cannot be converted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"duration (months)", "duration (d)"})
  void withSeasonsDurationsAreWholeRounds(String heading) {
    assertThatThrownBy(() -> Built.from(SEASONS.formatted("fertility", heading, 0)))
        .hasMessageContaining("whole rounds of the seasons");
  }

  @Test
  void theBirthsOfAYearAreGivenInOneSeason() {
    assertThat(Built.from(SEASONS.formatted("annual_fertility", "duration (years)", 0)).lambda())
        .isEqualTo(Built.from(SEASONS.formatted("fertility", "duration", 0)).lambda());
    assertThatThrownBy(() -> Built.from(SEASONS.formatted("annual_fertility", "duration", 2)))
        .hasMessageContaining("already given in 's'");
  }
}
