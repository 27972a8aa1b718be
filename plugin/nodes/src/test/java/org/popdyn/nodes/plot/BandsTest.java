package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popdyn.nodes.plot.Plots.legend;
import static org.popdyn.nodes.plot.Plots.marked;
import static org.popdyn.nodes.plot.Plots.plot;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.content.Limits;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Trace;

/** Fits, extinction curves, fans, and bands that are set by hand. */
class BandsTest {
  private static final String PREDICTED =
      "variable,time,observed,fitted,confidence_lower,confidence_upper,lower,upper";
  private static final String FIT =
      PREDICTED
          + " / H,0,31,30,28,32,20,40 / H,0,29,30,28,32,20,40 / H,1,,40,37,43,30,50"
          + " / L,0,,4,3,5,1,7 / L,1,7,6,5,7,3,9";
  private static final String RISK =
      "scenario,time,extinct,extinct_lower,extinct_upper,mean,q2.5,q25,q50,q75,q97.5"
          + " / none,0,0,0,0,50,50,50,50,50,50 / none,9,0.3,0.2,0.4,33,2,10,30,45,70"
          + " / fence,0,0,0,0,50,50,50,50,50,50 / fence,9,0.001,0,0.002,66,20,40,60,80,120";

  private static List<String> titles(Plot plot) {
    return plot.panels().stream().map(Panel::title).toList();
  }

  private static List<String> points(Plot plot, Mark mark) {
    return marked(plot, mark).stream().map(Plots::points).toList();
  }

  private static String rows(String header, int count, IntFunction<String> row) {
    return IntStream.range(0, count)
        .mapToObj(row)
        .collect(Collectors.joining(" / ", header + " / ", ""));
  }

  @Test
  void aFitHasPointsOverALineInTwoBandsForEachVariable() {
    TestRun run = Plots.of(FIT);
    Plot plot = plot(run);
    assertThat(titles(plot)).containsExactly("H", "L");
    assertThat(points(plot, Mark.LINE)).containsExactly("0:30 0:30 1:40", "0:4 1:6");
    assertThat(points(plot, Mark.SYMBOLS)).containsExactly("0:31 0:29", "1:7");
    Trace band = marked(plot, Mark.BAND).get(2);
    assertThat(band.floor()).containsExactly(1, 3);
    assertThat(band.y()).containsExactly(7, 9);
    assertThat(legend(plot))
        .containsExactly(
            "fitted", "interval of a new observation", "interval of the curve", "observed");
    assertThat(run.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"3, 6, 2, 'H, group: 0'", "24, 24, 4, group: 0", "40, 2, 1, H"})
  void groupsOfAFitHavePanelsAsFarAsThereIsRoom(int groups, int panels, int columns, String first) {
    Plot plot =
        plot(
            Plots.of(
                rows(
                    "group," + PREDICTED,
                    2 * groups,
                    i -> i / 2 + (i % 2 == 0 ? ",H" : ",L") + ",0,3,3,2,4,1,5")));
    assertThat(titles(plot)).hasSize(panels).startsWith(first);
    assertThat(plot.columns()).isEqualTo(columns);
    assertThat(marked(plot, Mark.SYMBOLS)).hasSize(2 * groups);
    assertThat(marked(plot, Mark.BAND)).hasSize(groups > 32 ? 0 : 4 * groups);
  }

  @Test
  void aSecondTableJoinsTheVariablesOfItsNamesAndLooksDifferent() {
    Plot plot = plot(Plots.of(FIT, "time,l,rain / 0.5,5,900"));
    assertThat(titles(plot)).containsExactly("H", "L");
    assertThat(plot.panels().get(1).traces())
        .filteredOn(trace -> trace.look().mark() == Mark.LANDMARKS)
        .extracting(Plots::points)
        .containsExactly("0.5:5");
    assertThat(legend(plot)).endsWith("observed", "second table");
  }

  @Test
  void aFitWithoutIntervalsIsDrawnWithAWarning() {
    TestRun run = Plots.of(PREDICTED + " / N,0,3,4,,,, / N,1,5,6,,,,");
    assertThat(legend(plot(run))).containsExactly("fitted", "observed");
    assertThat(run.warnings()).singleElement().asString().startsWith("8 values of 'lower'");
  }

  @Test
  void anObservationWithoutAPredictionNeedsNoWarning() {
    TestRun run = Plots.of(PREDICTED + " / N,0,3,,,,, / N,1,5,6,5,7,4,8");
    assertThat(points(plot(run), Mark.SYMBOLS)).containsExactly("0:3 1:5");
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void risksShareAPanelFromZeroToOne() {
    Plot plot = plot(Plots.of(RISK));
    assertThat(points(plot, Mark.LINE)).containsExactly("0:0 9:0.3", "0:0 9:0.001");
    assertThat(legend(plot)).containsExactly("none", "fence", "confidence interval");
    assertThat(plot.panels().get(0).y().limits()).isEqualTo(new Limits(-0.02, 1.02));
    assertThat(marked(plot, Mark.BAND).get(1).look().style())
        .isEqualTo(marked(plot, Mark.LINE).get(1).look().style());
    assertThat(legend(plot(Plots.of(RISK.replace("mean", "extinct_se")))))
        .endsWith("Monte Carlo error");
    assertThat(plot(Plots.of(RISK).set("y-to", "0.5")).panels().get(0).y().limits())
        .isEqualTo(new Limits(-0.01, 0.5));
  }

  @Test
  void fansHaveAPanelEachOnOneScale() {
    Plot plot = plot(Plots.of(RISK).set("show", "fan"));
    assertThat(titles(plot)).containsExactly("scenario: none", "scenario: fence");
    assertThat(legend(plot)).containsExactly("median", "2.5% to 97.5%", "25% to 75%");
    assertThat(marked(plot, Mark.BAND))
        .extracting(band -> band.floor()[1])
        .containsExactly(2.0, 10.0, 20.0, 40.0);
    assertThat(plot.panels())
        .extracting(panel -> panel.y().limits())
        .containsOnly(new Limits(-6, 126));
  }

  @Test
  void countsAreLaidOverAFanAndNotOverChances() {
    Plot plot = plot(Plots.of(RISK, "year,females / -1,55 / 0,50"));
    assertThat(points(plot, Mark.LINE)).containsExactly("0:50 9:30", "0:50 9:60");
    assertThat(points(plot, Mark.SYMBOLS)).containsExactly("-1:55 0:50", "-1:55 0:50");
  }

  @Test
  void differencesHaveALineInItsBandForEachScenario() {
    TestRun run =
        Plots.of(
            "scenario,baseline,time,difference,difference_se,difference_lower,difference_upper / a,none,0,0,0,-1,1 / a,none,1,-2,1,-3,-1 / b,none,0,0,0,-1,1 / b,none,1,3,1,2,4");
    Plot plot = plot(run);
    assertThat(points(plot, Mark.LINE)).containsExactly("0:0 1:-2", "0:0 1:3");
    assertThat(marked(plot, Mark.BAND))
        .extracting(band -> band.floor()[1])
        .containsExactly(-3.0, 2.0);
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void populationsGetTheirOwnCounts() {
    String risk = RISK.replace("scenario", "group");
    String counts = "site,time,n / none,0,50 / fence,0,51";
    assertThat(points(plot(Plots.of(risk, counts)), Mark.SYMBOLS)).containsExactly("0:50", "0:51");
    assertThat(Plots.of(risk, counts.replace("fence", "other")).run().warnings())
        .singleElement()
        .asString()
        .contains("with every group");
    Plot plot = plot(Plots.of(risk, counts).set("observed-group", "site"));
    assertThat(points(plot, Mark.SYMBOLS)).containsExactly("0:50", "0:51");
  }

  @Test
  void aWideFanIsLogarithmicUnlessItsMedianReachesZero() {
    String wide = "time,q5,q50,q95 / 0,9,9,9 / 1,1,8,300 / 2,0,7,5000";
    Plot plot = plot(Plots.of(wide).set("show", "fan"));
    assertThat(plot.panels().get(0).y().log()).isTrue();
    assertThat(plot.note()).contains("down to zero");
    assertThat(
            plot(Plots.of(wide.replace(",7,", ",0,")).set("show", "fan")).panels().get(0).y().log())
        .isFalse();
  }

  @Test
  void otherColumnsAndThePlainChoiceAreDrawnAsSuch() {
    Plot means = plot(Plots.of(RISK).set("y", "mean"));
    assertThat(means.traces()).extracting(Plots::points).containsExactly("0:50 9:33", "0:50 9:66");
    assertThat(means.panels().get(0).y().label()).isEqualTo("mean");
    assertThat(plot(Plots.of(RISK).set("show", "plain")).traces()).hasSize(9);
  }

  @Test
  void bandsAndPointsSetByHandAreNotTakenForLines() {
    Plot plot =
        plot(
            Plots.of("year,a,b,N,c,d,seen / 1,3,1,4,5,7, / 2,4,2,5,6,8,6")
                .set("lower", "a,b")
                .set("upper", "c,d")
                .set("points", "seen"));
    assertThat(points(plot, Mark.LINE)).containsExactly("1:4 2:5");
    assertThat(legend(plot)).containsExactly("N", "b to d", "a to c", "seen");
  }

  /** The band has a gap at 4, and from 8 on its foot is zero. */
  @ParameterizedTest
  @CsvSource({"11", "50001"})
  void aBandIsPaintedBetweenItsEdgesAndDownToZeroOnALogAxis(int rows) throws IOException {
    String table =
        rows(
            "time,N,lo,hi",
            rows,
            i -> {
              double time = 10.0 * i / (rows - 1);
              return time
                  + ",500,"
                  + (Math.abs(time - 4) < 0.5 ? "" : time < 8 ? "100" : "0")
                  + ",1000";
            });
    TestRun run = Plots.of(table).set("lower", "lo").set("upper", "hi").set("log-y", "true");
    Svg svg = Svg.of(run.set("y-from", "10").set("width", "800").set("height", "500"));
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(Plots.bytes(run.outputFigure()::writePng)));
    int within = (int) svg.tick("100", "y2") - 9;
    int below = (int) svg.tick("10", "y2") - 9;
    int pale = 0xffd3e7f2;
    assertThat(image.getRGB((int) svg.tick("2", "x2") + 5, within)).isEqualTo(pale);
    assertThat(image.getRGB((int) svg.tick("2", "x2") + 5, below)).isEqualTo(0xffffffff);
    assertThat(image.getRGB((int) svg.tick("4", "x2") + 5, within)).isEqualTo(0xffffffff);
    assertThat(image.getRGB((int) svg.tick("8", "x2") + 5, below)).isEqualTo(pale);
    assertThat(Plots.bytes(run.outputFigure()::writeSvg).length).isLessThan(300_000);
    assertThat(run.warnings()).singleElement().asString().contains("'lo'", "missing");
  }

  @Test
  void edgesTheWrongWayRoundAreWarnedOf() {
    TestRun run =
        Plots.of("time,N,lo,hi / 0,2,1,3 / 1,2,1,3").set("lower", "hi").set("upper", "lo");
    assertThat(marked(plot(run), Mark.BAND)).isEmpty();
    assertThat(run.warnings()).singleElement().asString().contains("above the upper edge");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lower=c | A band needs two edges
          lower=c;upper=d | It is not clear with which of 'a', 'b' each belongs
          y=a,b;points=c | one column here for each
          y=a;lower=low;upper=d | no column 'low'
          y=a;lower=note;upper=d | holds 'x' in line 2
          show=fan | A fan needs quantiles
          show=extinction | need a column 'extinct'
          panels=both | needs a group column
          log-y=true;y-from=0 | needs a limit above zero
          """)
  void badSettingsAreExplained(String settings, String message) {
    TestRun run = Plots.of("time,a,b,c,d,note / 0,1,2,3,4,x");
    for (String setting : settings.split(";", -1)) {
      run.set(setting.split("=")[0], setting.split("=")[1]);
    }
    assertThatThrownBy(run::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
