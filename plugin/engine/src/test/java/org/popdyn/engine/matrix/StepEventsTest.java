package org.popdyn.engine.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.Run;

class StepEventsTest {
  private static final String SEASONS =
      "stages N;season summer;breed N -> N = 4;season winter;survive N -> N = 0.5;init N = 1;";

  private static Run project(String lines, int steps) {
    return Run.project(lines.replace(';', '\n'), steps);
  }

  private static double[] numbers(String list) {
    return Arrays.stream(list.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          at 0, 2: N += 1 | 2 4 9 18 36
          every 1: N += 1 | 1 3 7 15 31
          every 2 from 1 to 3: N += t | 1 3 6 15 30
          when N > 3: N = 1 | 1 2 1 2 1
          when t == 2: N = 0 | 1 2 0 0 0
          at 1: N += 1;at 1: N = N * N | 1 9 18 36 72
          at 1: N = 9;when N > 8: N = 1 | 1 1 2 4 8
          every 1: N += N(t - 1) | 1 3 9 27 81
          start 0.1;every 1 from 0.3 - 0.2: N += 1 | 2 5 11 23 47
          calendar years;start 2000;at 2002-01-01: N = 1 | 1 2 1 2 4
          calendar years;start 1999-10-01;at 2000-10-01: N = 1 | 1 1 2 4 8
          calendar years;start 2000-10-01;every 1 year: N += 1 | 1 3 7 15 31
          calendar months from 2021-01-01;start 2021-01-28;every 1 month: N += 1 | 1 3 7 15 31
          calendar weeks from 2021-01-01;every 14 days: N = 1 | 1 2 1 2 1
          """)
  void aRowShowsTheStateAfterItsEvents(String events, String counts) {
    for (String model : new String[] {"next N = 2 * N", "stages N;breed N -> N = 2"}) {
      Run run = project(model + ";init N = 1;" + events, 4);
      assertThat(run.column(1)).containsExactly(numbers(counts));
      assertThat(run.warnings).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          every 1 after summer: N += 2 | 1 3 7 15
          every 1 after winter: N += 2 | 1 4 10 22
          every 2 after summer: N += 2 | 1 3 6 13
          at 1 after summer: N += 2 | 1 2 5 10
          at 1.99 after summer: N += 2 | 1 2 5 10
          when N > 6 after summer: N = 4 | 1 2 2 2
          every 1: N = N * N;every 1 after winter: N += 1 | 1 9 361 522729
          """)
  void anEventMayFollowASeasonOfTheStepThatHoldsItsTime(String events, String counts) {
    Run run = project(SEASONS + events, 3);
    assertThat(run.column(1)).containsExactly(numbers(counts));
    assertThat(run.warnings).isEmpty();
  }

  @Test
  void eventsBetweenCensusesWaitForTheNextAndKeepTheOrderOfTheirTimes() {
    Run run = project("next N = N;init N = 1;at 1.8: N = N * 10;every 0.5 to 2: N += 1", 3);
    assertThat(run.column(1)).containsExactly(1, 3, 41, 41);
    assertThat(run.warnings).singleElement().asString().contains("line 4", "0.5, between two");
  }

  @Property(seed = "41", tries = 50)
  void aYearlyQuotaFollowsItsClosedForm(
      @ForAll @DoubleRange(min = 1.1, max = 2) double growth,
      @ForAll @DoubleRange(min = 0.1, max = 9) double quota,
      @ForAll @IntRange(min = 1, max = 30) int steps) {
    Run run =
        project(
            "tally taken;stages N;breed N -> N = %s;init N = 100;every 1: N -= %s, taken += %<s"
                .formatted(growth, quota),
            steps);
    double rest = quota / (growth - 1);
    assertThat(run.last(1))
        .isCloseTo(rest + (100 - rest) * Math.pow(growth, steps), withinPercentage(1e-9));
    assertThat(run.last(2)).isCloseTo(quota * steps, withinPercentage(1e-9));
    assertThat(run.last(3)).as("total").isEqualTo(run.last(1));
  }

  @Test
  void aTallyStartsAtZeroAndIsNoPartOfTheTotalInEveryKind() {
    String tally = ";tally n;every 1: n += N";
    assertThat(project("stages N;survive N -> N = 1" + tally, 2).rows.get(2))
        .containsExactly(2, 1, 2, 1);
    assertThat(project("next N = total;init N = 1" + tally, 2).rows.get(2))
        .containsExactly(2, 1, 2, 1);
    assertThat(Run.simulate("N' = 0;init N = 1" + tally, 1e-8, 2).rows.get(0))
        .containsExactly(2, 1, 2);
  }

  @Test
  void takingAllInPartsLeavesNone() {
    assertThat(project("stages N;breed N -> N = 1;init N = 0.3;at 1: N = N - 0.1 - 0.2", 1).last(1))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          every 1: N -= 4 | line 4 takes 'N' from 2 to -2 at time 3
          at 2: N = 1 / 0 | not a finite number at time 2
          when N > 5: N = 0;when N < 5: N = 10 | fires without end
          every 1: N += 1;require N < 12 | From time 2 line 5 no longer holds
          """)
  void aRunThatCannotGoOnSaysWhy(String events, String message) {
    assertThatThrownBy(() -> project("stages N;survive N -> N = 1;init N = 10;" + events, 5))
        .isInstanceOf(PopDynException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          every 1: N -= 4 | 'N' becomes negative at time 3
          at -1: N = 0 | before the start
          when N > 5: N -= 1 | write every 1
          """)
  void whatIsDoubtfulGetsOneWarning(String events, String warning) {
    assertThat(project("next N = N;init N = 10;" + events, 5).warnings)
        .singleElement()
        .asString()
        .contains(warning);
  }

  @Test
  void everyRateOfTheLargestModelMayReadADelayedTotal() {
    StringBuilder text = new StringBuilder("init a0 = 2");
    for (int age = 0; age < 2000; age++) {
      text.append(
          ";stages a%d;survive a%<d -> a%d = 1 / total(t - 1)".formatted(age, (age + 1) % 2000));
    }
    assertThat(project(text.toString(), 3).column(2001)).containsExactly(2, 1, 0.5, 0.5);
  }
}
