package org.popdyn.nodes.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.demography.LifeCycles;

/** No year changes the model of another. */
class OddYearsTest {
  private static final String COHORT = "0,1,0;1,0.5,1;2,0.2,4";

  private static String table(String headings, String... years) {
    StringBuilder table = new StringBuilder("year," + headings);
    for (int year = 0; year < years.length; year++) {
      String start = "\n" + (2001 + year) + ",";
      table.append(Stream.of(years[year].split(";")).collect(Collectors.joining(start, start, "")));
    }
    return table.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "age,lx,mx|" + COHORT + "|0,1,0;x,0.5,1;2,0.2,4|no age",
        "age,lx,mx|" + COHORT + "|0,1,0;,0.5,1;2,0.2,4|'age' is missing",
        "age,lx,mx|" + COHORT + "|0,1,0;0.5,0.5,1;2,0.2,4|not in the other years",
        "age,lx,mx|" + COHORT + "|0,1,0;1+,0.5,1;2,0.2,4|Only the last",
        "age,lx,mx|" + COHORT + "|0,1,0;1+,0.5,1|no row for age 2",
        "age,lx,mx|" + COHORT + "|0,1,0;1,0.5,1;2-5,0.2,4|do not end",
        "age,lx,mx|" + COHORT + "|" + COHORT + ";2.5,0.1,1|not in the other years",
        "age,lx,mx|" + COHORT + "|" + COHORT + ";3.3,0.1,1|whole number of steps",
        "age,lx,mx|" + COHORT + "|" + COHORT + ";3,0.9,1|cannot rise",
        "stage,px,mx|a,0.5,0;b,0.8,2|a,0.5,0;,0.8,2|'stage' is missing",
        "stage,px,mx|a,0.5,0;b,0.8,2|a,0.5,0;b,0.8,2;Total,1,2|total",
        "stage,px,mx,duration|a,0.5,0,2;b,0.8,2,|a,0.5,0,2;b,0.8,2,5|none in others",
        "season,stage,px,mx|w,a,0.5,0;w,b,0.8,0;s,a,0.5,0;s,b,0.9,2"
            + "|w,a,5,0;w,b,0.8,9;s,a,0.5,0;s,b,0.9,2|at most 1"
      })
  void aBadYearLeavesNoTraceInTheOthers(String headings, String good, String bad, String problem) {
    Built clean = Built.from(table(headings, good, good));
    for (String table :
        List.of(table(headings, bad, good, good), table(headings, good, good, bad))) {
      Built built = Built.from(table);
      assertThat(built.member().text()).isEqualTo(clean.member().text());
      assertThat(LifeCycles.of(built.model()).get(2).problem()).containsIgnoringCase(problem);
      assertThat(built.warnings()).singleElement().asString().contains("cannot be used");
      assertThatThrownBy(() -> Built.from(table, "role=environments"))
          .message()
          .containsIgnoringCase(problem);
    }
  }

  @Test
  void badYearsDoNotOutvoteAGoodOne() {
    String bad = "a,50,0;c,80,2";
    assertThat(Built.from(table("stage,px,mx", bad, bad, "a,0.5,0;b,0.8,2")).lambda())
        .isCloseTo(1.8, within(1e-12));
  }

  @Test
  void aLastClassIsOpenOnlyInTheYearsThatSaySo() {
    String[] years = {COHORT, COHORT.replace(";2,", ";2+,"), "0,1,0;1,0.5,1"};
    Built built = Built.from(table("age,lx,mx", years));
    for (int year = 0; year < years.length; year++) {
      assertThat(Growth.of(LifeCycles.of(built.model()).get(year).matrix()).lambda())
          .isCloseTo(Built.from(table("age,lx,mx", years[year])).lambda(), within(1e-12));
    }
    assertThat(built.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("next year's survival"),
            warning -> assertThat(warning).startsWith("In '2002': Survivorship does not tell"),
            warning -> assertThat(warning).startsWith("In '2003': The rows end at age 1"));
  }
}
