package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.plot.Plots.legend;
import static org.popdyn.nodes.plot.Plots.marked;
import static org.popdyn.nodes.plot.Plots.phase;
import static org.popdyn.nodes.plot.Plots.plot;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Trace;

class PlotPhaseNodeTest {
  private static final String STEPS = "time,N / 0,1 / 1,5 / 2,3 / 3,4";

  private static String points(TestRun run, Mark mark) {
    return Plots.points(marked(plot(run), mark).get(0));
  }

  private static List<String> labels(Plot plot) {
    return List.of(plot.x().label(), plot.panels().get(0).y().label());
  }

  @Test
  void aPlaneFollowsTimeAndNeitherTheRowsNorX() {
    TestRun run =
        phase("auto", "time,date,N,P / 2,2020-01-03,1,9 / 0,2020-01-01,5,7 / 1,2020-01-02,8,6");
    Plot plot = plot(run);
    assertThat(Plots.points(marked(plot, Mark.ORBIT).get(0))).isEqualTo("5:7 8:6 1:9");
    assertThat(Plots.points(marked(plot, Mark.START).get(0))).isEqualTo("5:7");
    assertThat(labels(plot)).containsExactly("N", "P");
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void withoutATimeColumnEachGroupsRowsAreItsSteps() {
    Plot plot = plot(phase("return", "site,N / a,9 / b,1 / a,7 / b,2 / a,8").set("group", "site"));
    assertThat(marked(plot, Mark.DOTS)).map(Plots::points).containsExactly("9:7 7:8", "1:2");
  }

  @Test
  void rowsWithoutATimeHaveATransientTooAndTIsNoTime() {
    assertThat(points(phase("auto", "T,N / 9,1 / 7,2 / 8,3 / 6,4").set("from", "1"), Mark.ORBIT))
        .isEqualTo("7:2 8:3 6:4");
  }

  @Test
  void groupsHaveTheirOwnColoursStartsAndPanels() {
    String data = "time,K,N,P / 0,2,1,2 / 0,5,3,4 / 1,2,5,6 / 1,5,7,8";
    Plot plot = plot(phase("plane", data).set("group", "K"));
    assertThat(marked(plot, Mark.START)).map(Plots::points).containsExactly("1:2", "3:4");
    assertThat(marked(plot, Mark.ARROWS)).map(t -> t.look().style()).containsExactly(0, 1);
    assertThat(legend(plot)).containsExactly("2", "5", "start");
    Plot panels =
        plot(
            phase("plane", data).set("group", "K").set("panels", "groups").set("no-marks", "true"));
    assertThat(panels.panels()).map(Panel::title).containsExactly("K: 2", "K: 5");
    assertThat(panels.traces()).allMatch(trace -> trace.look().mark() == Mark.ORBIT);
  }

  @Test
  void theTransientIsLeftOutWithoutAWord() {
    TestRun run = phase("plane", "time,N,P / 0,,1 / 1,2,3 / 2,4,5 / 3,6,7").set("from", "2");
    assertThat(points(run, Mark.ORBIT)).isEqualTo("4:5 6:7");
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void oneStateAndItsTotalGiveAnEmbeddingAtAQuarterCycle() {
    StringBuilder data = new StringBuilder("time,N,total");
    for (int i = 0; i < 800; i++) {
      double value = 9 + Math.sin(2 * Math.PI * i / 79);
      data.append(" / " + i / 2.0 + "," + value + "," + value);
    }
    TestRun run = phase("auto", data.toString());
    assertThat(labels(plot(run))).containsExactly("N(t − 10)", "N(t)");
    assertThat(run.published()).containsEntry("lag", 10.0);
  }

  @ParameterizedTest
  @CsvSource({
    "'time,N / 0,0 / 1,10 / 5,30 / 6,0', 2, 20:30 25:0",
    "'time,N / 0,1 / 1,2 / 2, / 3,4 / 4,5 / 5,6', 1.5, 4.5:6",
    "'time,N / 0.1,1 / 0.2, / 0.3,3 / 0.4,4', 0.1, 3:4",
    "'date,N / 2020-02-28,1 / 2020-03-01,3', 1, 2:3"
  })
  void anEmbeddingInterpolatesInTimeButNotAcrossAMissingValue(
      String data, String lag, String points) {
    assertThat(points(phase("delay", data).set("lag", lag), Mark.ORBIT)).isEqualTo(points);
  }

  @Test
  void aReturnPlotLooksTheChosenStepsAhead() {
    assertThat(points(phase("return", STEPS), Mark.DOTS)).isEqualTo("1:5 5:3 3:4");
    TestRun run = phase("return", STEPS).set("steps", "2");
    assertThat(points(run, Mark.DOTS)).isEqualTo("1:3 5:4");
    assertThat(labels(plot(run))).containsExactly("N(n)", "N(n + 2)");
  }

  @Test
  void aSkippedCensusIsNoStep() {
    String data = "year,N / 1990,1 / 1991,2 / 1993,4 / 1994,5 / 1995,6 / 1995.5,7";
    TestRun run = phase("return", data);
    assertThat(points(run, Mark.DOTS)).isEqualTo("1:2 4:5 5:6");
    assertThat(run.warnings()).singleElement().asString().contains("from 1991 to 1993");
    assertThat(points(phase("return", data).set("steps", "2"), Mark.DOTS)).isEqualTo("2:4 4:6");
    Trace stairs = marked(plot(phase("cobweb", data)), Mark.ORBIT).get(0);
    assertThat(Plots.points(stairs)).isEqualTo("1:1 1:2 2:2 4:4 4:5 5:5 5:6 6:6");
    assertThat(stairs.y()[3]).isNaN();
  }

  @Test
  void monthsAreEvenSteps() {
    TestRun run =
        phase("return", "date,N / 2021-01-01,1 / 2021-02-01,2 / 2021-03-01,3 / 2021-04-01,4");
    assertThat(points(run, Mark.DOTS)).isEqualTo("1:2 2:3 3:4");
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void aCobwebHasItsStaircaseDiagonalAndCurve() {
    TestRun run =
        phase("cobweb", STEPS).input("curve", Plots.table("N,next N,total / 5,3,5 / 1,5,1"));
    Plot plot = plot(run);
    assertThat(Plots.points(marked(plot, Mark.ORBIT).get(0)))
        .isEqualTo("1:1 1:5 5:5 5:3 3:3 3:4 4:4");
    assertThat(Plots.points(marked(plot, Mark.LINE).get(0))).isEqualTo("1:5 5:3");
    assertThat(plot.traces()).anyMatch(trace -> trace.look().mark() == Mark.DIAGONAL);
    assertThat(run.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cobweb | 1 | x,y / 1,2 | was taken to mean the same as",
        "return | 2 | N,next N / 1,2 | was taken to look 2 steps ahead",
        "delay | 1 | N,next N / 1,2 | The curve is not drawn"
      })
  void aDoubtfulCurveGetsAWarning(String kind, String steps, String curve, String warning) {
    TestRun run = phase(kind, STEPS).set("steps", steps).input("curve", Plots.table(curve)).run();
    assertThat(run.warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void aCurveAmongSeveralIsNotGuessed() {
    assertThatThrownBy(
            phase("cobweb", STEPS).input("curve", Plots.table("N,a,b / 1,2,3"))::configure)
        .hasMessage("Curve's y column: Choose the column that holds the map's curve: 'a', 'b'.");
  }

  @Test
  void smoothPeaksAreFoundBetweenRows() {
    double decay = 0.004;
    double pace = 0.37;
    FormulaTable table = new FormulaTable(200, t -> Math.exp(-decay * t) * Math.sin(pace * t));
    Trace peaks = marked(plot(phase("maxima", table)), Mark.DOTS).get(0);
    assertThat(peaks.size()).isEqualTo(11);
    for (int n = 0; n < peaks.size(); n++) {
      double time = (Math.atan(pace / decay) + 2 * Math.PI * n) / pace;
      double height = Math.exp(-decay * time) * Math.sin(pace * time);
      assertThat(peaks.times()[n]).isCloseTo(time, within(0.01));
      assertThat(peaks.x()[n]).isCloseTo(height, within(5e-4));
      assertThat(peaks.y()[n])
          .isCloseTo(height * Math.exp(-decay * 2 * Math.PI / pace), within(5e-4));
    }
  }

  @Test
  void aPeakBeforeAHarvestIsNotOvershot() {
    assertThat(points(phase("maxima", new FormulaTable(35, t -> t % 10)), Mark.DOTS))
        .isEqualTo("9:9 9:9");
  }

  @ParameterizedTest
  @CsvSource({
    "9 1 5 5 5 1 7 1 9, '', 5:7",
    "1 5 1 6 1 NA 1 7 1 8 1, '', 5:6 7:8",
    "1 5 4.9999999 5 1 6 1, '', 5:6",
    "1 5 4 6 1 7 1, 1.5, 6:7"
  })
  void endsPlateausGapsAndRipplesMakeNoFalsePeaks(String values, String rise, String points) {
    TestRun run = phase("maxima", "N / " + values.replace(" ", " / ")).set("least-rise", rise);
    assertThat(points(run, Mark.DOTS)).isEqualTo(points);
  }

  @Test
  void aLogAxisLosesOnlyThePointsThatItCannotShow() {
    TestRun run = phase("return", "time,N / 0,2 / 1,0 / 2,3").set("log-y", "true");
    assertThat(points(run, Mark.DOTS)).isEqualTo("0:3");
    assertThat(run.warnings())
        .containsExactly(
            "1 point is not drawn: zero or negative on a logarithmic axis (at time 0).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "plane | time,N,P / 0,1,2 / 1,NA,3 | | 1 value of 'N' in the data is not drawn: missing (line 3).",
        "plane | time,N,P / 0,1,2 / 0,2,3 | | choose the group column",
        "plane | time,M,N,P / 0,1,1,2 / 1,2o,2,3 | | Column 'M' of the data is not drawn",
        "return | time,g,N / 0,a,1 / 1,a,2 / 0,b,3 | g | Nothing is drawn for 'b'"
      })
  void warnsOfWhatIsNotSeen(String kind, String data, String group, String warning) {
    TestRun run = phase(kind, data).set("group", group == null ? "" : group).run();
    assertThat(run.warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "plane | time,N / 0,1 | title= | needs a second numeric column beside 'N'",
        "auto | time / 0 | title= | no numeric column to draw",
        "plane | time,N,prey / 0,1,2 | y=pray | Did you mean 'prey'?",
        "plane | time,N,P / 0,1, / 1,,2 | title= | no row has a number in both 'N' and 'P'",
        "plane | time,N,P / 0,1,2 | from=5 | none has 'time' of 5 or more",
        "plane | date,N,P / 2020-01-01,1,2 | from=5 | Give a date such as",
        "plane | time,N,P / 0,1,2 | from=2020-01-01 | no column of dates",
        "plane | time,N,P / 0,0,2 | log-x=true | only values above zero",
        "plane | time,N,P / 0,1,1e308 | title= | Column 'P' has values beyond 1e300",
        "plane | time,N,P / 0,1,2 | panels=groups | needs a group column",
        "delay | time,N / 0,1 / 1,2 | lag=3 | Choose a shorter lag",
        "delay | time,N / 0,1 | title= | Choose a shorter lag",
        "return | time,N / 0,1 / 0,2 | title= | not clear which value follows which",
        "cobweb | time,N / 0,1 | title= | no two values of 'N' are 1 step apart",
        "maxima | time,N / 0,1 / 1,2 / 2,1 | title= | does not have 2 peaks in a row"
      })
  void refusesWhatCannotBeDrawn(String kind, String data, String setting, String message) {
    String[] pair = setting.split("=", -1);
    assertThatThrownBy(phase(kind, data).set(pair[0], pair[1])::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void stopsWhenCancelled() {
    assertThatThrownBy(phase("auto", STEPS).cancelled()::run)
        .isInstanceOf(CancelledException.class);
  }

  @Test
  void aDateSaysWhereToBegin() {
    for (String table :
        List.of(
            "date,N,P / 2020-01-01,5,7 / 2020-01-02,8,6 / 2020-01-03,1,9",
            "time,date,N,P / 0,2020-01-01,5,7 / 1,2020-01-02,8,6 / 2,2020-01-03,1,9")) {
      assertThat(points(phase("auto", table).set("from", "2020-01-02"), Mark.ORBIT))
          .isEqualTo("8:6 1:9");
    }
  }

  @Test
  void aRunningTotalIsNoSecondPopulation() {
    assertThat(labels(plot(phase("auto", "time,N,N_taken,P / 0,1,0,2 / 1,2,1,3"))))
        .containsExactly("N", "P");
  }

  @Test
  void aRateOfChangeAsTheCurveOfAMapGetsAWarning() {
    TestRun run = phase("cobweb", STEPS).input("curve", TestTable.parse("N,N'\n0,0\n5,1"));
    assertThat(run.run().warnings()).singleElement().asString().contains("rate of change");
  }
}
