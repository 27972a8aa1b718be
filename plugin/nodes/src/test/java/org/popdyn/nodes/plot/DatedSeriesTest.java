package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.plot.Plots.names;
import static org.popdyn.nodes.plot.Plots.plot;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.content.Plot;

class DatedSeriesTest {
  private static final String TRAJECTORY = "time,date,N / 0,1970-01-11,5 / 1,1970-01-18T12:00,6";

  @Test
  void aTrajectorysDatesAreNeitherALineNorAWarning() {
    TestRun run = Plots.of(TRAJECTORY);
    Plot plot = plot(run);
    assertThat(names(plot.traces())).containsExactly("N");
    assertThat(plot.traces().get(0).x()).containsExactly(0, 1);
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void againstDatesTheTimeIsNoLine() {
    Plot plot = plot(Plots.of(TRAJECTORY).set("x", "date"));
    assertThat(names(plot.traces())).containsExactly("N");
    assertThat(plot.traces().get(0).x()).containsExactly(10, 17.5);
  }

  @Test
  void datedObservationsMeetTheTrajectorysDates() {
    TestRun run = Plots.of(TRAJECTORY, "date,N / 1970-01-13,4");
    Plot plot = plot(run);
    assertThat(plot.traces().get(0).x()).containsExactly(10, 17.5);
    assertThat(plot.traces().get(1).x()).containsExactly(12);
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void datesAndNumbersNeverShareAnAxis() {
    assertThatThrownBy(Plots.of("time,N / 0,1", "date,N / 1970-01-01,4")::run)
        .hasMessageContaining("holds numbers, but column 'date' of the observations holds dates");
    assertThatThrownBy(Plots.of(TRAJECTORY).set("x", "date").set("log-x", "true")::run)
        .hasMessageContaining("no place on a logarithmic axis");
  }

  @Test
  void rowsAreChosenByDate() {
    assertThat(plot(Plots.of(TRAJECTORY).set("filter", "date>1970-01-18")).traces().get(0).y())
        .containsExactly(6);
  }

  @ParameterizedTest
  @CsvSource({
    "1900-01-01, 2010-06-01, 1900",
    "2020-01-01, 2021-06-01, 2020-01",
    "2020-02-29, 2020-03-03, 2020-02-29",
    "2020-02-29 06:00, 2020-02-29 11:00, 2020-02-29 06:00"
  })
  void ticksAreRoundDatesInTheirPlaces(String from, String to, String label) {
    Svg svg = Svg.of(Plots.of("date,N / " + from + ",1 / " + to + ",2"));
    assertThat(svg.line("rgb(0,114,178)")[0]).isCloseTo(svg.tick(label, "x2"), within(0.02));
  }
}
