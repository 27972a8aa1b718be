package org.popdyn.nodes.plot;

import static java.lang.Double.NaN;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popdyn.nodes.plot.Plots.names;
import static org.popdyn.nodes.plot.Plots.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.NodeDescription;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;

class PlotSeriesNodeTest {
  @Test
  void isListedAndDescribed() {
    Definition node = Nodes.withId("plot-series").orElseThrow().definition();
    NodeDescription description = NodeDescription.of(node);
    assertThat(description.name()).isEqualTo(node.name());
    assertThat(description.options().keySet())
        .containsExactlyElementsOf(node.settings().stream().map(Setting::label).toList());
    assertThat(description.inputs()).hasSize(2);
    assertThat(description.views()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,time,b / 1,2,3 | time | a b",
        "T,Year,b / 1,2,3 | Year | T b",
        "site,census,b / x,2,3 | census | b"
      })
  void guessesItsColumns(String data, String x, String ys) {
    TestRun run = Plots.of(data);
    Plot plot = plot(run);
    assertThat(plot.x().label()).isEqualTo(x);
    assertThat(names(plot.traces())).containsExactly(ys.split(" "));
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void takesChosenColumnsAndLabels() {
    Plot plot =
        plot(Plots.of("time,a,b,c / 0,1,2,3").set("x", "a").set("y", "c,b").set("x-label", "Prey"));
    assertThat(plot.x().label()).isEqualTo("Prey");
    assertThat(plot.panels().get(0).y().label()).isEqualTo("c, b");
    assertThat(plot.traces().get(0).x()).containsExactly(1);
    assertThat(plot.traces().get(0).y()).containsExactly(3);
  }

  @Test
  void findsAnUnknownColumnBeforeRunning() {
    assertThatThrownBy(Plots.of("time,adults / 0,1").set("y", "adlts")::configure)
        .isInstanceOf(BadSettingException.class)
        .hasMessage("Y columns: The table has no column 'adlts'. Did you mean 'adults'?");
    assertThatThrownBy(Plots.of("time,N / 0,1", "day,n / 0,1").set("observed-x", "z")::configure)
        .hasMessageStartingWith("Observed x column: The table has no column 'z'.");
    assertThat(new TestRun(new PlotSeriesNode()).set("y", "any").configure()).isEqualTo(Specs.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "time,N | There are no rows in the data.",
        "a,b / x,y | no numeric column to put on the x axis",
        "time / 1 | no numeric column to draw against 'time'",
        "time,N / 1,2 / 2,3o | There is text in 'N'",
        "time,N / 1, / ,3 | Nothing in the data can be drawn",
        "time,N / 1,2 / two,3 | Column 'time' holds 'two' in line 3, which is not a number.",
        "date,N / 1/5/2020,2 | must be written as in 2020-05-31",
        "date,N / 2020-05-01,2 / 2020-02-30,3 | '2020-02-30' in line 3, which is not a date",
        "time,N / 1,-1e308 / 2,1e308 | beyond 1e300"
      })
  void refusesWhatCannotBeDrawn(String data, String message) {
    assertThatThrownBy(Plots.of(data)::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void leavesGapsForMissingValuesAndSkipsRowsWithoutTime() {
    TestRun run = Plots.of("time,N / 0,5 / 1,NA / ,7 / 3,8");
    Trace trace = plot(run).traces().get(0);
    assertThat(trace.x()).containsExactly(0, 1, 3);
    assertThat(trace.y()).containsExactly(5, NaN, 8);
    assertThat(run.warnings())
        .containsExactly(
            "2 values of 'N', 'time' in the data are not drawn: missing (first in line 3).");
  }

  @Test
  void warnsOfInfinityAsNumberAndAsText() {
    assertThat(new FormulaTable(3, i -> 1.0 / i).plotted().run().warnings())
        .containsExactly("1 value of 'N' in the data is not drawn: infinite (row 0).");
    assertThat(Plots.of("time,N / 0,1 / 1,-Inf").set("y", "N").run().warnings())
        .containsExactly("1 value of 'N' in the data is not drawn: infinite (line 3).");
  }

  @Test
  void warnsOfValuesThatALogAxisCannotShow() {
    TestRun run =
        Plots.of("time,N / 0,5 / 1,0 / 2,-1 / 3,8").set("log-x", "true").set("log-y", "true");
    assertThat(plot(run).traces().get(0).y()).containsExactly(NaN, NaN, 8);
    assertThat(run.warnings()).singleElement().asString().contains("3 values", "logarithmic");
    assertThatThrownBy(Plots.of("time,N / 0,0").set("log-y", "true")::run)
        .hasMessageContaining("only values above zero");
  }

  @Test
  void warnsWhenATypingErrorHidesAColumnFromTheGuess() {
    assertThat(Plots.of("time,a,b,site / 0,1,10,x / 1,2,1o,y / 2,3,12,z").run().warnings())
        .containsExactly(
            "Column 'b' of the data is not drawn, because it is text: line 3 holds '1o'.");
  }

  @Test
  void warnsWhenOneLineJoinsSeveralSeries() {
    String sites = "site,time,N / a,0,1 / a,1,2 / b,0,5 / b,1,6";
    assertThat(Plots.of(sites).run().warnings())
        .singleElement()
        .asString()
        .contains("group column");
    assertThat(Plots.of(sites).set("group", "site").run().warnings()).isEmpty();
    assertThat(Plots.of(sites).set("draw", "points").run().warnings()).isEmpty();
  }

  @Property(seed = "1", tries = 100)
  void everyRowReachesItsOwnGroupInOrderOfTime(
      @ForAll @Size(min = 1, max = 40) List<@IntRange(min = -9, max = 9) Integer> times) {
    String rows =
        IntStream.range(0, times.size())
            .mapToObj(i -> i % 3 + "," + times.get(i) + "," + i)
            .collect(joining("\n"));
    List<Integer> seen = new ArrayList<>();
    for (Trace trace : plot(Plots.of("g,time,row\n" + rows).set("group", "g")).traces()) {
      assertThat(trace.x()).isSorted();
      for (int i = 0; i < trace.size(); i++) {
        int row = (int) trace.y()[i];
        assertThat(trace.name()).isEqualTo("row, " + row % 3);
        assertThat(trace.x()[i]).isEqualTo((double) times.get(row));
        seen.add(row);
      }
    }
    assertThat(seen).doesNotHaveDuplicates().hasSameSizeAs(times);
  }

  @Test
  void refusesTooLargeATableWithoutReadingIt() {
    IntToDoubleFunction unread =
        i -> {
          throw new AssertionError();
        };
    assertThatThrownBy(new FormulaTable(10_000_001, unread).plotted()::run)
        .hasMessageContaining("20 million values");
  }

  @Test
  void refusesTooManyGroups() {
    assertThatThrownBy(
            new FormulaTable(5001, i -> i).plotted().set("y", "N").set("group", "N")::run)
        .hasMessageContaining("5,000 series");
  }

  @Test
  void stopsWhenCancelled() {
    assertThatThrownBy(Plots.of("time,N / 0,1").cancelled()::run)
        .isInstanceOf(CancelledException.class);
  }
}
