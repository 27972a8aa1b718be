package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popdyn.nodes.plot.Plots.legend;
import static org.popdyn.nodes.plot.Plots.plot;
import static org.popdyn.nodes.plot.Plots.regimes;
import static org.popdyn.nodes.plot.Plots.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.content.Mosaic;
import org.popdyn.nodes.plot.content.Mosaic.Layout;
import org.popdyn.nodes.plot.content.Mosaic.Ramp;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Shading;

class PlotRegimesNodeTest {
  private static final String SQUARE =
      "c,s,regime,period,lyapunov,problem / 1,0,extinct,,-2, / 3,0,equilibrium,1,-1,"
          + " / 1,4,cycle,2,-0.5, / 3,4,chaos,,0.5,";

  private static final String CURVES =
      "curve,kind,s,c,boundary,period / 1,flip,0,2,true,1 / 1,flip,4,3,true,1"
          + " / 2,flip,1,1,true,2 / 2,flip,2,3,true,2 / 3,jury,0,1,false,1 / 3,jury,4,2,false,1"
          + " / 4,fold,0,50,true,1 / 4,fold,4,60,true,1";

  private static Mosaic mosaic(TestRun run) {
    return plot(run).panels().get(0).mosaic();
  }

  private static List<String> cells(Mosaic mosaic) {
    return IntStream.range(0, mosaic.kinds().length)
        .mapToObj(i -> mosaic.kinds()[i] == Mosaic.EMPTY ? "-" : mosaic.tile(i).name())
        .toList();
  }

  /** A strip of cycles with these values in a column. */
  private static TestRun strip(String column, String values) {
    String[] all = values.split(" ", -1);
    return regimes(
        IntStream.range(0, all.length)
            .mapToObj(i -> i + ",cycle," + all[i])
            .collect(Collectors.joining(" / ", "r,regime," + column + " / ", "")));
  }

  @Test
  void theVariedColumnsAreTheAxesAndTheLegendHasWhatOccurs() {
    TestRun run = regimes(SQUARE);
    Plot plot = plot(run);
    assertThat(plot.x().label() + plot.panels().get(0).y().label()).isEqualTo("cs");
    assertThat(legend(plot)).containsExactly("extinct", "equilibrium", "cycle, period 2", "chaos");
    assertThat(cells(mosaic(run))).isEqualTo(legend(plot));
    assertThat(run.warnings()).isEmpty();
    assertThat(cells(mosaic(regimes(SQUARE).set("y", "c"))))
        .containsExactly("extinct", "cycle, period 2", "equilibrium", "chaos");
  }

  @Property(seed = "8", tries = 40)
  void eachRowOfAShuffledShardLandsInItsOwnCell(
      @ForAll @IntRange(min = 3, max = 12) int width,
      @ForAll @IntRange(min = 0, max = 11) int start,
      @ForAll boolean log,
      @ForAll long seed) {
    Random random = new Random(seed);
    List<Object[]> rows = new ArrayList<>();
    for (int i = start; i < start + 3 * width; i++) {
      double x = log ? Math.exp(0.7 * (i % width)) : 0.1 * (i % width) + 0.05;
      rows.add(new Object[] {x, i / width, "cycle", 2 + random.nextInt(7)});
    }
    Collections.shuffle(rows, random);
    Plot plot = plot(new SweepTable("a,b,regime,period", rows.size(), rows::get).mapped());
    Mosaic mosaic = plot.panels().get(0).mosaic();
    assertThat(plot.x().log()).isEqualTo(log);
    assertThat(mosaic.layout()).isEqualTo(Layout.GRID);
    assertThat(
            IntStream.range(0, mosaic.kinds().length)
                .filter(i -> mosaic.kinds()[i] != Mosaic.EMPTY)
                .mapToObj(i -> mosaic.xOf(i) + " " + (int) mosaic.yOf(i) + mosaic.tile(i).name()))
        .containsExactlyInAnyOrderElementsOf(
            rows.stream().map(row -> row[0] + " " + row[1] + "cycle, period " + row[3]).toList());
    assertThat(legend(plot).contains("no point")).isEqualTo(start % width != 0);
  }

  @ParameterizedTest
  @CsvSource({
    "'site,period,r,regime / a,2,1,cycle', r",
    "'Period,period,regime / 1,2,cycle', Period"
  })
  void neitherNamesNorResultsAreTakenForAnAxis(String data, String axis) {
    Plot plot = plot(regimes(data));
    assertThat(plot.x().label()).isEqualTo(axis);
    assertThat(legend(plot)).containsExactly("cycle, period 2");
  }

  @Test
  void noColourSpreadsOverAMissingShard() {
    Mosaic mosaic =
        mosaic(regimes("r,regime / 1,extinct / 2,extinct / 3,extinct / 9,chaos / 10,chaos"));
    assertThat(mosaic.layout()).isEqualTo(Layout.STRIP);
    assertThat(mosaic.x()).containsExactly(1, 2, 3, 4, 8, 9, 10);
    assertThat(cells(mosaic))
        .containsExactly("extinct", "extinct", "extinct", "-", "-", "chaos", "chaos");
    assertThat(Spacing.withGaps(new double[] {1, 2, 50})).containsExactly(1, 2, 3, 49, 50);
    assertThat(Spacing.withGaps(new double[] {0, 1, 1e300})).isSorted().doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "1 10 100, true",
    "1 2 4 8, true",
    "1 2 3 4, false",
    "0.01 0.0316 0.1 0.316 1, true",
    "1 1.01 1.0201 1.030301, true",
    "100 101 102 103, false",
    "1 2 5 10 20 50 100, true",
    "1 2 3 4 5 96 97 98 99 100, false",
    "1 2 4 8 128 256, true",
    "0.01 0.0125 0.99, false",
    "0 1 10 100, false",
    "1 1000, false"
  })
  void logarithmicSpacingIsRecognised(String values, boolean log) {
    double[] rising = Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(Spacing.isLogarithmic(rising)).isEqualTo(log);
  }

  @Test
  void aScaleCanBeChosenAndYieldsToALimitOfZero() {
    String data = "r,regime / 1,chaos / 10,chaos / 100,chaos";
    assertThat(plot(regimes(data).set("x-scale", "linear")).x().log()).isFalse();
    assertThat(plot(regimes(data).set("x-from", "0")).x().log()).isFalse();
    TestRun forced = regimes(SQUARE).set("y-scale", "log");
    assertThat(cells(mosaic(forced))).containsExactly("cycle, period 2", "chaos");
    assertThat(forced.warnings()).singleElement().asString().contains("2 values of 's'");
  }

  @Test
  void aHypercubeIsDotsAndItsFurtherParametersAreNamed() {
    TestRun run =
        new SweepTable(
                "scenario,K,a,b,c,regime",
                101,
                i ->
                    new Object[] {
                      i, 7, Math.pow(1.1, i + 0.4 * Math.sin(i)), i * 37 % 101, -i, "chaos"
                    })
            .mapped();
    Plot plot = plot(run);
    assertThat(plot.panels().get(0).mosaic().layout()).isEqualTo(Layout.DOTS);
    assertThat(plot.panels().get(0).mosaic().yOf(2)).isEqualTo(74);
    assertThat(plot.x().caption()).startsWith("a (log");
    assertThat(plot.note()).isEqualTo("At K = 7. The points also differ in c.");
    assertThat(run.warnings()).singleElement().asString().contains("also differ in 'c'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      8 2 2 3 | cycle, period 2; cycle, period 3; cycle, period 8
      9 12 17 200 | cycle, period 9 to 12; cycle, period 17 to 200
      12 12 | cycle, period 12
      3.14159 4 27.77 | cycle, period 3.14 to 27.8
      1 2 | cycle, period 1; cycle, period 2
      NA NA | cycle
      """)
  void periodsArePooled(String periods, String entries) {
    assertThat(String.join("; ", legend(plot(strip("period", periods)))).replace('\u00a0', ' '))
        .isEqualTo(entries);
  }

  @Test
  void aPeriodHasOneColourWhateverElseOccurs() {
    assertThat(mosaic(strip("period", "4 4")).tile(0).rgb())
        .isEqualTo(mosaic(strip("period", "4 2 3 40")).tile(0).rgb());
  }

  @Test
  void doubtsAreCountedAndKeepTheirColoursAmongNumbers() {
    String data =
        "r,regime,max,problem / 1,undecided,1,It is slow. / 2,undecided,,It blew up. / 3,undecided,2,"
            + " / 4,extinct,, / 5,chaos,3,";
    List<String> doubts = List.of("undecided (2\u00a0points)", "failed (1\u00a0point)");
    assertThat(legend(plot(regimes(data)))).endsWith(doubts.get(0), doubts.get(1));
    assertThat(legend(plot(regimes(data).set("colour", "max"))))
        .containsExactly("no value: extinct", doubts.get(0), doubts.get(1));
  }

  @ParameterizedTest
  @CsvSource({
    "lyapunov, -2 -1 0.5, DIVERGING, -2, 0.5, ''",
    "lyapunov, -2 -1 1e-9, DIVERGING, -2, 0.2, ''",
    "lyapunov, -2 -Infinity 0.5, DIVERGING, -2, 0.5, below −2",
    "lyapunov, 0 0, DIVERGING, -1, 1, ''",
    "max, 2 3 7, LINEAR, 2, 7, ''",
    "max, 0 1 2 3 1000, LOG, 1, 1000, below 1",
    "period, 1 2 2 64, LOG, 1, 64, ''",
    "period, 4 4, LINEAR, 2, 6, ''"
  })
  void theColourScaleSuitsTheValues(
      String column, String values, Shading shading, double least, double most, String note) {
    Plot plot = plot(strip(column, values).set("colour", column));
    assertThat(plot.panels().get(0).mosaic().ramp()).isEqualTo(new Ramp(shading, least, most));
    assertThat(plot.note())
        .isEqualTo(note.isEmpty() ? "" : "Values " + note + " have the colour of that end.");
  }

  @Test
  void aStrayValueDoesNotStretchTheScaleUnlessItsEndIsSet() {
    TestRun run = strip("lyapunov", "-40" + " -1 -0.5".repeat(50)).set("colour", "lyapunov");
    assertThat(mosaic(run).ramp().least()).isEqualTo(-1);
    assertThat(mosaic(run.set("colour-from", "-50")).ramp().least()).isEqualTo(-50);
  }

  @Test
  void aPointThatComesTwiceAlikeGivesAWarning() {
    TestRun run = regimes(SQUARE + " / 3.0000000000000004,4,chaos,,0.5,");
    assertThat(mosaic(run).kinds()).hasSize(4);
    assertThat(run.warnings()).singleElement().asString().contains("repeats c = 3, s = 4", "shard");
  }

  @Test
  void aThirdParameterNeedsAFilter() {
    String data =
        "a,b,K,regime / 1,1,5,chaos / 2,1,5,chaos / 1,2,5,chaos / 2,2,5,chaos / 1,1,6,extinct";
    assertThatThrownBy(regimes(data)::run).hasMessageContainingAll("a = 1, b = 1", "as with K=6");
    assertThat(plot(regimes(data).set("filter", "K=5")).note()).isEqualTo("At K = 5.");
  }

  @Test
  void curvesFindTheirAxesByNameAndAreNamedByKind() {
    TestRun run = regimes(SQUARE).input("curves", table(CURVES));
    assertThat(plot(run).traces())
        .map(trace -> trace.name() + " " + Plots.points(trace))
        .containsExactly("flip 2:0 3:4", "flip of 2-cycles 1:1 3:2");
    assertThat(legend(plot(run))).endsWith("chaos", "flip", "flip of a cycle");
    assertThat(legend(plot(run.set("all-curves", "true"))))
        .endsWith("flip of a cycle", "Jury, no change of stability");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      c>0 | curve,kind,s,c,boundary | There are no curves
      c>0 | curve,kind,s,c,boundary / 1,fold,0,50,true / 1,fold,4,60,true | crosses the map
      s=0 | curve,kind,s,c,boundary / 1,fold,0,2,true / 1,fold,4,2,true | only 'c' varies
      """)
  void curvesThatAreNotDrawnAreMentioned(String filter, String curves, String warning) {
    TestRun run = regimes(SQUARE).set("filter", filter).input("curves", table(curves));
    assertThat(plot(run).traces()).isEmpty();
    assertThat(run.warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      r,N / 1,2 | | no column 'regime'
      r,regime | | no points
      scenario,regime / a,chaos | | Choose the column with a varied parameter
      c,s,regime / 1,1,chaos / 2?,2,chaos | | holds '2?'
      r,regime / 1,stable | | must hold one of extinct, equilibrium
      r,regime / 1,chaos / 1,extinct | | Draw one sweep at a time
      r,regime,max / 1,chaos,1 / 1,chaos,2 | colour=max | with another result
      r,regime,max / 1,chaos, | colour=max | no finite values
      r,regime,max / 1,chaos,big | colour=max | must hold a number
      r,regime,max / 1,chaos,1 | colour=max colour-from=2 colour-to=1 | must end above
      r,regime,max / 1,chaos,1 | colour=max colour-scale=log colour-from=0 | above zero
      r,regime,max / 1,chaos,1 | colour=max colour-scale=diverging colour-from=1 | need zero
      r,regime / -1,chaos | x-scale=log | no value above zero
      r,regime / 1,chaos | x-from=5 | beyond the limits
      r,regime / 1,chaos | x=r y=r | another column
      """)
  void badInputIsExplained(String data, String settings, String message) {
    TestRun run = settings == null ? regimes(data) : regimes(data).also(settings.split(" "));
    assertThatThrownBy(run::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void curvesOfOtherParametersOrAnotherTableAreRefused() {
    assertThatThrownBy(regimes(SQUARE).input("curves", table(CURVES.replace(",s,", ",h,")))::run)
        .hasMessageContainingAll("'c', 's'", "'h', 'c'");
    assertThatThrownBy(regimes(SQUARE).input("curves", table(SQUARE))::run)
        .hasMessageContaining("output 'curves'");
  }

  @Test
  void tooManyRowsAreRefusedBeforeTheyAreRead() {
    assertThatThrownBy(new SweepTable("r,regime", 20_000_001, null).mapped()::run)
        .hasMessageContaining("the limit is 20,000,000");
  }
}
