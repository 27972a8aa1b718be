package org.popdyn.nodes.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.Clock;

class DatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2020-03-04                               | 2020-03-04T00:00
          2020/3/4                                 | 2020-03-04T00:00
          2020-03                                  | 2020-03-01T00:00
          2020-03-04 06:30                         | 2020-03-04T06:30
          2020-03-04T06:30:15.25Z                  | 2020-03-04T06:30:15.250
          2020-03-04T06:30+01:00[Europe/Berlin]    | 2020-03-04T06:30
          2020-03-04 12:05 AM                      | 2020-03-04T00:05
          2020-03-04 1:05 pm                       | 2020-03-04T13:05
          4 March 2020                             | 2020-03-04T00:00
          04-Mar-2020                              | 2020-03-04T00:00
          Mar 4, 2020                              | 2020-03-04T00:00
          Sept 2020                                | 2020-09-01T00:00
          """)
  void readsFormsThatLeaveNoDoubt(String text, LocalDateTime date) {
    for (DateOrder order : DateOrder.values()) {
      assertThat(Dates.parse(text, order)).isEqualTo(date);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"03/04/2020", "3.4.2020", "03-04-2020 00:00"})
  void neverGuessesWhetherTheDayIsFirst(String text) {
    assertThat(Dates.parse(text, DateOrder.UNKNOWN)).isNull();
    assertThat(Dates.needsOrder(text)).isTrue();
    assertThat(Dates.parse(text, DateOrder.DAY_FIRST)).isEqualTo("2020-04-03T00:00");
    assertThat(Dates.parse(text, DateOrder.MONTH_FIRST)).isEqualTo("2020-03-04T00:00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"03/04/20", "Mar-20", "2020", "2020-03-04 and more", "12:30", ""})
  void takesNothingElseForADate(String text) {
    assertThat(Dates.parse(text, DateOrder.DAY_FIRST)).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2021-02-29", "2020-13-01", "2020-01-01T25:00", "4 Marsh 2020"})
  void refusesADateThatDoesNotExist(String text) {
    assertThatThrownBy(() -> Dates.parse(text, DateOrder.UNKNOWN)).hasMessageContaining(text);
  }

  @Property(seed = "3", tries = 200)
  void readsBackWhatItWrites(@ForAll @IntRange(min = -2_000_000_000) int seconds) {
    LocalDateTime date = LocalDateTime.of(1970, 1, 1, 0, 0).plusSeconds(20L * seconds);
    assertThat(Dates.parse(Dates.brief(date), DateOrder.UNKNOWN)).isEqualTo(date);
    assertThat(Dates.parse(Dates.full(date), DateOrder.UNKNOWN)).isEqualTo(date);
    assertThat(Dates.at(Clock.YEARS.timeOf(date), Clock.YEARS)).isEqualTo(date);
  }
}
