package org.popdyn.nodes.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The time that a class lasts, and the time that a rate is given for. */
class TimeSpansTest {
  private static final String UNEVEN = "age,%s,fertility\n0,0.5,0\n1-4,0.6,0\n5+,0.8,2";

  private static double lambda(IntToDoubleFunction survival, IntToDoubleFunction fertility) {
    double[] lx = new double[300];
    lx[0] = 1;
    IntStream.range(1, lx.length).forEach(x -> lx[x] = lx[x - 1] * survival.applyAsDouble(x - 1));
    return Built.eulerLotka(lx, IntStream.range(0, lx.length).mapToDouble(fertility).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"annual_survival", "Survival (per year)", "yearly survival", "px_per_year"})
  void annualSurvivalIsThatOfAYear(String heading) {
    Built built = Built.from(UNEVEN.formatted(heading), "step=1");
    assertThat(built.lambda()).isCloseTo(0.95549, within(5e-6));
    assertThat(built.warnings()).isEmpty();
    assertThatThrownBy(() -> Built.from(UNEVEN.formatted(heading), "survival-span=stage"))
        .hasMessageContaining("a rate per year");
  }

  @Test
  void anOpenClassSurvivesForTheWidthOfTheNarrowest() {
    Built built = Built.from(UNEVEN.formatted("survival"), "step=1");
    assertThat(built.lambda())
        .isCloseTo(
            lambda(x -> x == 0 ? 0.5 : x < 5 ? Math.pow(0.6, 0.25) : 0.8, x -> x < 5 ? 0 : 2),
            within(1e-10));
    assertThat(built.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("d-th root"),
            warning -> assertThat(warning).contains("narrowest class, which is 1"));
    assertThat(Built.from("age,px,mx\n0,0.25,0\n2+,0.64,1", "step=1").member().parameters())
        .containsEntry("survival_age2", 0.8);
  }

  @Test
  void annualRatesInWideClassesGoByYearsOrAreScaledToTheStep() {
    String table = "age,annual_mortality,annual_fertility\n0-4,0.2,0\n5-9,0.1,0.5\n10+,0.3,1";
    Built yearly = Built.from(table);
    assertThat(yearly.lambda())
        .isCloseTo(
            lambda(x -> x < 5 ? 0.8 : x < 10 ? 0.9 : 0.7, x -> x < 5 ? 0 : x < 10 ? 0.5 : 1),
            within(1e-10));
    assertThat(yearly.warnings()).isEmpty();
    Built coarse = Built.from(table, "step=5");
    assertThat(coarse.lambda())
        .isCloseTo(
            lambda(x -> Math.pow(x == 0 ? 0.8 : x == 1 ? 0.9 : 0.7, 5), x -> 2.5 * Math.min(x, 2)),
            within(1e-10));
    assertThat(coarse.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("power 5"),
            warning -> assertThat(warning).contains("multiplied by 5"));
  }

  @Test
  void agesAndRatesMayHaveDifferentUnits() {
    Built built = Built.from("Age (months),annual_survival,mx\n0,0.25,0\n6,0.64,3", "step=6");
    assertThat(built.lambda()).isCloseTo(0.5 * 3 + 0.8, within(1e-12));
    assertThat(Built.from("age,monthly_survival,mx\n0,0.5,0\n1,0.5,3").warnings())
        .singleElement()
        .asString()
        .contains("taken to be in months");
    assertThatThrownBy(() -> Built.from("season,stage,annual_survival,mx\nwet,a,1,1\ndry,a,1,0"))
        .hasMessageContaining("not one per year");
  }

  @Test
  void theLastRangeEnds() {
    Built rates = Built.from("age,annual_survival,mx\n0,0.5,0\n1,0.6,1\n2-5,0.8,2");
    assertThat(rates.lambda())
        .isCloseTo(
            lambda(x -> x == 0 ? 0.5 : x == 1 ? 0.6 : x < 5 ? 0.8 : 0, x -> Math.min(x, 2)),
            within(1e-12));
    assertThat(rates.warnings()).anyMatch(warning -> warning.contains("nobody reaches age 6"));
    assertThat(Built.from("age,lx,mx\n0,1,0\n1,0.5,1\n2,0.4,1\n3-9,0.2,4").lambda())
        .isCloseTo(
            lambda(x -> x == 1 ? 0.8 : x < 9 ? 0.5 : 0, x -> x == 0 ? 0 : x < 3 ? 1 : 4),
            within(1e-12));
    assertThat(Built.from("age,px,mx\n0-1,0.5,0\n1-2,0.6,3").lambda())
        .isCloseTo(1.5, within(1e-12));
    assertThat(Built.from("age,px,mx\n0,0.5,0\n1-5,0.6,3", "last=open").lambda())
        .isCloseTo(2.1, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0-4,5-9,10", "0-5,5-10,10", "0,5-10,10", "<1,1-4,5", "0-1.9,2-3.9,4", "0,1-1,2"})
  void aRangeIncludesItsEndIfTheOneBeforeDoes(String young, String old, int ages) {
    String table = "age,px,mx\n%s,0.5,0\n%s,0.5,1".formatted(young, old);
    assertThat(Built.from(table, "step=1").member().states()).hasSize(ages);
  }

  @ParameterizedTest
  @CsvSource({"0,1-2,5+,Add a row", "0,1-6,5+,overlap", "<1,2,3,Add a row", "0,4-1,5,no age"})
  void gapsAndOverlapsAreRefused(String first, String second, String third, String message) {
    String table = "age,px,mx\n%s,0.5,0\n%s,0.5,1\n%s,0.5,1".formatted(first, second, third);
    assertThatThrownBy(() -> Built.from(table)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"lx,1,0.5,0.25", "qx,0.5,0.5,1"})
  void aPlainLastAgeAfterWideClassesGetsAWarning(String rate, String a, String b, String c) {
    String table = "age,%s,annual_fertility\n0,%s,0\n5,%s,0.4\n10,%s,0.4".formatted(rate, a, b, c);
    Built built = Built.from(table);
    assertThat(built.lambda())
        .isCloseTo(
            lambda(x -> x < 10 ? Math.pow(0.5, 0.2) : 0, x -> x < 5 ? 0 : 0.4), within(1e-12));
    assertThat(built.warnings()).anyMatch(warning -> warning.contains("age 10 are taken to breed"));
    assertThat(Built.from(table, "step=5").warnings())
        .noneMatch(warning -> warning.contains("breed once"));
  }

  @Test
  void settingsNameClassesAsTheTableWritesThem() {
    Function<String, String> text =
        drivers ->
            Built.from(
                    "age,lx,mx\n<1,1,0\n1-4,0.5,0\n5-9,0.3,2\n10+,0.1,2",
                    "density=ricker",
                    "strength=0.01",
                    "drivers=" + drivers)
                .member()
                .text();
    assertThat(text.apply("<1,5-9,10+")).isEqualTo(text.apply("0,5,10"));
    assertThatThrownBy(() -> text.apply("5-7")).hasMessageContaining("has no '5-7'");
    assertThatThrownBy(() -> text.apply("5+")).hasMessageContaining("has no '5+'");
  }

  @Test
  void settingsWithoutEffectAreRefused() {
    String stages = "stage,survival,fertility\nyoung,0.5,0\nadult,0.8,2";
    assertThatThrownBy(() -> Built.from(stages, "step=5")).hasMessageContaining("has no ages");
    assertThatThrownBy(() -> Built.from(stages, "durations=ages"))
        .hasMessageContaining("no durations");
  }

  @Test
  void agesUnderTheHeadingStageGetAWarning() {
    String table = UNEVEN.formatted("annual_survival").replace("age", "stage");
    assertThat(Built.from(table).warnings()).singleElement().asString().contains("read as names");
    assertThat(Built.from(table, "stage-column=stage").warnings()).isEmpty();
    assertThat(Built.from(table, "age-column=stage").lambda()).isCloseTo(0.95549, within(5e-6));
    assertThat(Built.from("stage,px,mx\n1,0.5,0\n2,0.5,1\n3+,0.5,1").warnings()).isEmpty();
  }
}
