package org.popdyn.nodes.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.model.Clock;

class SpacingTest {
  @ParameterizedTest
  @CsvSource({
    "1990 1991 1992, -1",
    "1990 1991 1993, 2",
    "1990 1992 1993 1994, 1",
    "1990 1991 1992 2000 2001, 3",
    "0 31 59 90 120, -1",
    "0 31 90 120 151, 2",
    "0 1 10, -1",
    "0 1 3.5 9 9.2 20, -1",
    "0 1 1.5 2.5 3.5, -1"
  })
  void findsAHoleOnlyInRegularTimes(String times, int after) {
    assertThat(Spacing.afterHole(Stream.of(times.split(" ")).map(Double::valueOf).toList()))
        .isEqualTo(after);
  }

  @Property(seed = "3", tries = 200)
  void findsAnyMissingMonthOrDay(
      @ForAll boolean monthly,
      @ForAll Clock.Unit unit,
      @ForAll @IntRange(max = 50) int first,
      @ForAll @IntRange(min = 1, max = 38) int lost) {
    Clock clock = new Clock(LocalDate.of(2000, 1, 1), unit);
    LocalDateTime origin = LocalDateTime.of(2019, 1, 15, 0, 0);
    List<Double> times = new ArrayList<>();
    for (int i = first; i < first + 40; i++) {
      times.add(clock.timeOf(monthly ? origin.plusMonths(i) : origin.plusDays(i)));
    }
    assertThat(Spacing.afterHole(times)).isEqualTo(-1);
    times.remove(lost);
    assertThat(Spacing.afterHole(times)).isEqualTo(lost);
  }
}
