package org.popdyn.nodes.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.model.SparseMatrix;

/** Whether a year's births come before or after its survival. */
class YearOrderTest {
  private static final String PLAIN =
      """
      year,stage,survival,fertility
      2021,young,0.72,0
      2021,adult,0.54,4
      2022,young,0.05,0
      2022,adult,0.54,0.5""";
  private static final String SEASONAL =
      """
      year,season,stage,survival,fertility
      2021,summer,young,0.9,0
      2021,summer,adult,0.9,4
      2021,winter,young,0.8,0
      2021,winter,adult,0.6,0
      2022,summer,young,0.2,0
      2022,summer,adult,0.9,0.5
      2022,winter,young,0.25,0
      2022,winter,adult,0.6,0""";
  private static final double OWN_YEAR = (0.54 + 4 * 0.72) * (0.54 + 0.5 * 0.05);
  private static final double NEXT_YEAR = (0.54 + 0.5 * 0.72) * (0.54 + 4 * 0.05);

  private static double growthInBothYears(Built built) {
    List<SparseMatrix> years =
        LifeCycles.of(built.model()).stream().map(year -> year.matrix()).toList();
    return Growth.of(new SeasonRates(years).step()).lambda();
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, SEASONAL})
  void afterBreedingTheYoungMeetTheNextYear(String table) {
    Built built = Built.from(table);
    assertThat(growthInBothYears(built)).isCloseTo(NEXT_YEAR, within(1e-12));
    assertThat(built.warnings()).singleElement().asString().contains("next year's", "'pre'");
    assertThat(built.member().text().replace("\n#", "")).contains("meet the next year's");
    assertThat(Built.from(table, "census=post", "role=environments").warnings())
        .isEqualTo(built.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, SEASONAL})
  void beforeBreedingTheyMeetTheirOwn(String table) {
    Built built = Built.from(table, "census=pre");
    assertThat(growthInBothYears(built)).isCloseTo(OWN_YEAR, within(1e-12));
    assertThat(built.warnings()).isEmpty();
  }

  @Test
  void thereIsNoWarningWhereTheOrderDoesNotMatter() {
    assertThat(Built.from(PLAIN.replace("0.05", "0.72")).warnings()).isEmpty();
    assertThat(Built.from(PLAIN.replace("0.54,0.5", "0.54,4")).warnings()).isEmpty();
    Built winterFirst = Built.from(SEASONAL, "seasons=winter,summer");
    assertThat(winterFirst.warnings()).isEmpty();
    assertThat(growthInBothYears(winterFirst))
        .isCloseTo(
            growthInBothYears(Built.from(SEASONAL, "seasons=winter,summer", "census=pre")),
            within(1e-12));
  }
}
