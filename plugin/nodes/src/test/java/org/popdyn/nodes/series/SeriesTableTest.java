package org.popdyn.nodes.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.model.SetParametersNode;
import org.popdyn.nodes.solve.ProjectNode;
import org.popdyn.nodes.solve.SimulateNode;

/** Tables of series, as Set Parameters reads them. Slashes stand for line ends. */
class SeriesTableTest {
  private static final String RAIN = "start 1990\ninput rain\nN' = rain\ninit N = 0\n";

  private static TestRun attach(String text, String port, String table) {
    return new TestRun(new SetParametersNode())
        .input(Model.of(new EquationMember("m", text)))
        .input(port, TestTable.parse(table.replace('/', '\n')));
  }

  private static Series only(TestRun run) {
    assertThat(run.run().outputModel().series()).hasSize(1);
    return run.outputModel().series().get(0);
  }

  private static TestRun simulate(TestRun source, String times) {
    return new TestRun(new SimulateNode())
        .input(source.run().outputModel())
        .set("times", times)
        .run();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year,rain/1990,3/1991,5",
        "Rain,site,Year/3,a,1990/5,a,1991",
        "when,mm/1990,3/1991,5",
        "rain,when/3,1990/5,1991",
        "year,date,rain/7,1990-01-01,3/8,1991-01-01,5",
        "year,rain/1990,3/1991,5/,"
      })
  void findsTheObviousColumns(String table) {
    assertThat(only(attach(RAIN + "calendar years", "series", table)))
        .isEqualTo(
            new Series(
                "rain", Series.Use.LINEAR_INPUT, List.of(1990.0, 1991.0), List.of(3.0, 5.0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          year,rain/1990,3/1991,/1992,1          | line 3: The value of 'rain' at time 1991 is missing
          year,rain/1990,3/1991,NA/1992,1        | line 3: The value of 'rain' at time 1991 is missing
          year,rain/1990,3/1991,wet              | line 3: The value of 'rain' at time 1991 must be a number, not 'wet'
          year,rain/1990,3/,4                    | line 3: The time of 'rain' is missing
          year,rain/1990,3/199l,4                | line 3: '199l' is not a number or a date
          year,rain/1991,3/1990,4                | line 3: The times of 'rain' are not in order: 1990 follows 1991 in line 2
          year,rain/1990,3/1990,3                | line 3: 'rain' has a second value for time 1990 in line 2
          year,rain/1990,3/1991,4/1993,5         | line 4: 'rain' has a gap between the times 1991 and 1993
          year,rain/1990,3                       | at least two times
          date,rain/19900101,3/19900102,4        | line 2: The time 19900101 of 'rain' looks like a date
          date,rain/1990-01-01,3/1991-01-01,4    | line 2: 1990-01-01 is a date, but the model has no calendar
          date,rain/01.02.1990,3/01.03.1990,4    | line 2: '01.02.1990' may begin with the day or with the month
          year,mm,degrees/1990,3,1/1991,4,1      | No column is named after 'rain'
          a,b,rain/1990,3,1/1991,4,1             | Choose the column that holds the times
          ,rain/1,3/2,4                          | Choose the column that holds the times
          date,time,rain/1990-01-01,6:00,1       | Choose the column that holds the times
          """)
  void refusesAFaultyTable(String table, String message) {
    assertThatThrownBy(() -> attach(RAIN, "series", table).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          years                 | date,rain/39814,3/39845,4 | a spreadsheet saved as a number
          days from 2009-01-01  | Date,rain/39814,3/39845,4 | a spreadsheet saved as a number
          years                 | month,rain/1,3/2,4        | The month 1 is not a time on the model
          years from 1990-01-01 | year,rain/1990,3/1991,4   | The year 1990 is not a time on the model
          """)
  void refusesNumbersOnAnotherClockUnlessTheyAreCalledTime(
      String calendar, String table, String message) {
    String text = RAIN + "calendar " + calendar;
    assertThatThrownBy(() -> attach(text, "series", table).run()).hasMessageContaining(message);
    assertThat(only(attach(text, "series", table.replaceFirst("\\w+", "time"))).values())
        .containsExactly(3.0, 4.0);
  }

  @Test
  void bridgesGapsOnRequest() {
    Series rain =
        only(
            attach(RAIN, "series", "year,rain/1990,3/1991,/1992,4/1993,4/1999,5")
                .set("series-gaps", "true"));
    assertThat(rain.times()).containsExactly(1990.0, 1992.0, 1993.0, 1999.0);
  }

  @Test
  void putsDatesOnTheCalendarThatItGives() {
    TestRun run =
        attach(RAIN, "series", "date,rain/01.02.2020,3/01.03.2020,4")
            .set("calendar", "days")
            .set("origin", "2020-01-01");
    assertThat(only(run.set("series-dates", "dmy")).times()).containsExactly(31.0, 60.0);
    assertThat(only(run.set("series-dates", "mdy")).times()).containsExactly(1.0, 2.0);
  }

  @Test
  void refusesAMixtureOfNumbersAndDates() {
    assertThatThrownBy(
            () -> attach(RAIN + "calendar years", "series", "t,rain/1,3/1991-01-01,4").run())
        .hasMessageContaining("mix numbers and dates");
  }

  @Test
  void tellsNamesApartByLetterCaseAndWarnsOfAStrayColumn() {
    TestRun run =
        attach("N' = -n(t - 1)\nn' = N\ninit N = 1, n = 1", "history", "t,n,M/-1,1,5/0,2,6");
    assertThat(only(run).name()).isEqualTo("n");
    assertThat(run.warnings()).singleElement().asString().contains("no column for 'N'", "'M'");
    assertThat(run.set("history-columns", "N=M").run().outputModel().series())
        .extracting(Series::name, Series::values)
        .containsExactly(tuple("N", List.of(5.0, 6.0)), tuple("n", List.of(1.0, 2.0)));
  }

  @Test
  void refusesSeriesThatTheModelHasNoUseFor() {
    String table = "year,rain/1990,3/1991,5";
    assertThatThrownBy(() -> attach("N' = 1", "series", table).configure())
        .hasMessageContaining("has no inputs");
    assertThatThrownBy(
            () -> attach(RAIN, "series", table).set("series-columns", "rian=rain").configure())
        .hasMessageContaining("Did you mean 'rain'?");
  }

  /** The state is the area under the series. */
  @ParameterizedTest
  @CsvSource({
    "linear, none, 1992, 9",
    "stepwise, none, 1993, 12",
    "stepwise, mean, 1995, 20",
    "stepwise, repeat, 1995, 19",
    "linear, repeat, 1996, 24"
  })
  void anInputDrivesASimulation(String shape, String after, String time, double area) {
    TestRun source =
        attach(RAIN, "series", "year,rain/1990,1/1991,6/1992,5")
            .set("series-shape", shape)
            .set("series-after", after);
    assertThat(simulate(source, time).outputTable().last("N")).isCloseTo(area, within(1e-7));
  }

  @Test
  void aYearThatIsClosedByItsFirstRowIsNotRepeatedWithoutAWord() {
    TestRun closed = attach(RAIN, "series", "year,rain/1990,1/1990.5,6/1991,1");
    assertThat(closed.set("series-after", "repeat").run().warnings())
        .singleElement()
        .asString()
        .contains("'rain' ends as it begins", "leave it out");
  }

  @Test
  void anInputDrivesAMap() {
    Model model =
        attach(
                "start 1990\ninput rain\nnext N = N + rain(t - 1)\ninit N = 0",
                "series",
                "year,rain/1990,1/1991,5")
            .set("series-before", "mean")
            .run()
            .outputModel();
    assertThat(
            new TestRun(new ProjectNode())
                .input(model)
                .set("steps", "3")
                .run()
                .outputTable()
                .numbers("N"))
        .containsExactly(0, 3, 4, 9);
  }

  @Test
  void aHistoryFeedsTheDelayAndGivesTheStart() {
    TestRun source = attach("N' = N(t - 2)", "history", "t,N/-2,0/-1,4/0,2");
    assertThat(simulate(source, "0, 2").outputTable().numbers("N"))
        .containsExactly(new double[] {2, 7}, within(1e-7));
  }

  @Test
  void warnsOfARunThatSeesOnlyTheMean() {
    TestRun source = attach(RAIN, "series", "year,rain/1,3/2,5").set("series-after", "mean");
    assertThat(simulate(source, "1991").warnings())
        .singleElement()
        .asString()
        .contains("lies outside the table of 'rain'");
  }

  @Test
  void warnsOfARuleWithoutATable() {
    TestRun run =
        new TestRun(new SetParametersNode()).input(Model.of(new EquationMember("m", RAIN)));
    assertThat(run.run().warnings()).isEmpty();
    assertThat(run.set("series-after", "mean").run().warnings())
        .singleElement()
        .asString()
        .contains("no series table");
  }
}
