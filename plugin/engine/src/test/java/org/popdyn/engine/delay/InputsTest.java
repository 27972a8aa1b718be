package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Run;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.model.Series;

/** Input series and history tables. */
class InputsTest {
  private static final List<Double> TIMES = List.of(0.0, 1.0, 2.0, 3.0);
  private static final List<Double> RAIN = List.of(2.0, 6.0, 0.0, 4.0);

  private static Model model(String lines) {
    return ModelFile.read(lines.replace(';', '\n'));
  }

  private static Model rained(String lines, Series.Use use, Series.Extension extension) {
    return model("input rain;" + lines)
        .withSeries(new Series("rain", use, TIMES, RAIN, extension, extension));
  }

  /** Each value is a sum of rectangles or trapezoids. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rain | LINEAR_INPUT | NONE | 3 | 9
          rain | STEPWISE_INPUT | NONE | 4 | 12
          rain | LINEAR_INPUT | MEAN | 5 | 15
          rain | STEPWISE_INPUT | MEAN | 10 | 30
          rain | LINEAR_INPUT | REPEAT | 401 | 1204
          rain | STEPWISE_INPUT | REPEAT | 401.5 | 1205
          rain(t - 2.5) | STEPWISE_INPUT | MEAN | 4 | 12.5
          rain(t - 5.5) | STEPWISE_INPUT | REPEAT | 2 | 5
          rain(t - 1 + 0 * y) | STEPWISE_INPUT | REPEAT | 41 | 124
          if(t >= 2, rain(t - 2), 0) | STEPWISE_INPUT | NONE | 6 | 12
          max(0, rain - 5) | LINEAR_INPUT | NONE | 3 | 0.20833333333333334
          rain(1) | LINEAR_INPUT | NONE | 10 | 60
          """)
  void anInputIsIntegratedExactly(
      String rate, Series.Use use, Series.Extension extension, double end, double expected) {
    Model model = rained("y' = " + rate + ";init y = 0", use, extension);
    Run run = Run.simulate(model.equations(), 1e-6, end);
    assertThat(run.last(1)).isCloseTo(expected, within(1e-9));
    assertThat(run.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' = rain;init y = 0 | 'rain' ends at time 3, but is needed beyond that
          y' = min(rain(t - 2), 1);init y = 0 | 'rain' reaches back only to time 0, but is needed at time -2
          y' = if(rain > 1, 1, 0);init y = 0 | 'rain' ends at time 3
          y' = 1;init y = 0;output wet = rain | 'rain' ends at time 3, but is needed at time 9
          y' = 1;init y = rain(7) | is needed at time 7
          y' = 1;init y = 0;at 5: y = rain | is needed at time 5
          y' = 1;init y = 0;when rain > 9: y = 0 | 'rain' ends at time 3
          """)
  void aSeriesThatIsTooShortIsRefused(String lines, String message) {
    Model model = rained(lines, Series.Use.LINEAR_INPUT, Series.Extension.NONE);
    assertThatThrownBy(() -> Run.simulate(model.equations(), 1e-8, 9))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(message, "by its mean or by repetition");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"next x = x * rain;init x = 1", "stages x;breed x -> x = rain;init x = 1"})
  void aModelInWholeStepsReadsInputsToo(String lines) {
    Series growth =
        new Series("rain", Series.Use.STEPWISE_INPUT, TIMES, List.of(2.0, 6.0, 1.0, 4.0));
    Model model = model("input rain;" + lines).withSeries(growth);
    assertThat(Run.project(model, 4).column(1)).containsExactly(1, 2, 12, 12, 48);
    assertThatThrownBy(() -> Run.project(model, 5)).hasMessageContaining("'rain' ends at time 4");
  }

  @Test
  void anEventReadsTheRowAtItsOwnTime() {
    Series quota =
        new Series(
            "q", Series.Use.STEPWISE_INPUT, List.of(0.3, 0.6, 0.9), List.of(1.0, 10.0, 100.0));
    Model model = model("input q;N' = 0;init N = 0;every 0.3: N += q").withSeries(quota);
    assertThat(Run.simulate(model.equations(), 1e-8, 1).last(1)).isEqualTo(111);
  }

  @Test
  void aHistoryTableIsReadThroughADelayAndGivesTheStart() {
    Series counts = new Series("y", Series.Use.HISTORY, TIMES, RAIN);
    Model model = model("start 3;y' = y(t - 3);z' = 0;history z = 2 * y").withSeries(counts);
    Run run = Run.simulate(model.equations(), 1e-6, 3, 6);
    assertThat(run.column(1)).containsExactly(new double[] {4, 13}, within(1e-12));
    assertThat(run.last(2)).isEqualTo(8);
    assertThatThrownBy(
            () ->
                Run.simulate(
                    model("start 3;y' = y(t - 5)").withSeries(counts).equations(), 1e-6, 6))
        .hasMessageContaining(
            "history of 'y' reaches back only to time 0, but is needed at time -2");
  }

  @Test
  void anInputWithoutATableOrWithDisorderedTimesIsRefused() {
    Model model = model("input rain;y' = rain;init y = 0");
    assertThatThrownBy(model::equations).hasMessageContaining("'rain' has no values");
    assertThatThrownBy(
            () -> model.withSeries(new Series("rain", Series.Use.LINEAR_INPUT, RAIN, TIMES)))
        .hasMessageContaining("'rain' is out of order at time 0");
  }

  @ParameterizedTest
  @EnumSource(Clock.Unit.class)
  void monthlyRowsRepeatOnTheSameDatesDecadesLater(Clock.Unit unit) {
    Clock clock = new Clock(LocalDate.of(2000, 3, 5), unit);
    List<Double> months = IntStream.rangeClosed(1, 12).mapToObj(month -> (double) month).toList();
    List<Double> times =
        months.stream()
            .map(month -> clock.timeOf(LocalDateTime.of(2001, month.intValue(), 1, 0, 0)))
            .toList();
    Series.Extension repeat = Series.Extension.REPEAT;
    Curve curve =
        new Series("m", Series.Use.STEPWISE_INPUT, times, months, repeat, repeat).curve(clock);
    for (int year : new int[] {1950, 2004, 2088}) {
      assertThat(curve.value(clock.timeOf(LocalDateTime.of(year, 2, 28, 12, 0)))).isEqualTo(2);
      assertThat(curve.value(clock.timeOf(LocalDateTime.of(year, 3, 1, 12, 0)))).isEqualTo(3);
    }
  }

  @Test
  void unevenDatesRepeatYearlyAndUnevenNumbersGetAWarning() {
    List<Double> times =
        IntStream.of(1, 5, 11)
            .mapToObj(month -> Clock.YEARS.timeOf(LocalDateTime.of(2010, month, 1, 0, 0)))
            .toList();
    Series.Extension repeat = Series.Extension.REPEAT;
    Series wet =
        new Series(
            "wet", Series.Use.STEPWISE_INPUT, times, List.of(1.0, 10.0, 2.0), repeat, repeat);
    assertThat(
            DoubleStream.of(2011.5, 1999.5, 2040.99, 2041.01)
                .map(wet.curve(Clock.YEARS)::value)
                .toArray())
        .containsExactly(10, 10, 2, 1);
    assertThat(wet.doubt(Clock.YEARS)).isEmpty();
    assertThat(wet.doubt(null).orElseThrow()).contains("repeated every 1.33");
  }

  @Test
  void aCenturyOfDailyRowsTakesAboutAStepForEach() {
    List<Double> days = IntStream.range(0, 36_500).mapToObj(day -> day / 365.0).toList();
    List<Double> rain = IntStream.range(0, 36_500).mapToObj(day -> day % 5 * 1.0).toList();
    Model model =
        model("input rain;y' = rain + max(0, rain - 3);init y = 0")
            .withSeries(new Series("rain", Series.Use.STEPWISE_INPUT, days, rain));
    Run run = Run.simulate(model.equations(), 1e-8, 100);
    assertThat(run.last(1)).isCloseTo(220, within(1e-8));
    assertThat(run.work.acceptedSteps() + run.work.rejectedSteps()).isLessThan(40_000);
  }

  @Property(seed = "4", tries = 200)
  void aDateComesBackFromItsTime(
      @ForAll Clock.Unit unit,
      @ForAll @IntRange(min = 0, max = 400) int origin,
      @ForAll @IntRange(min = -900_000, max = 900_000) int hours) {
    Clock clock = new Clock(LocalDate.of(2000, 1, 1).plusDays(origin), unit);
    LocalDateTime date = LocalDateTime.of(2000, 1, 1, 0, 0).plusHours(hours);
    assertThat(clock.dateOf(clock.timeOf(date))).isEqualTo(date);
  }
}
