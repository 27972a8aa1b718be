package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popdyn.nodes.plot.Plots.legend;
import static org.popdyn.nodes.plot.Plots.names;
import static org.popdyn.nodes.plot.Plots.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Plot;

class ObservationsTest {
  private static final String ONE = "time,N / 0,1 / 9,2";
  private static final String TWO = "time,hare,lynx / 0,1,2 / 9,3,4";
  private static final String SITES = "site,time,N / 1,0,1 / 1,9,1 / 2,0,2 / 2,9,2";

  private static List<List<String>> panels(TestRun run) {
    return plot(run).panels().stream().map(panel -> names(panel.traces())).toList();
  }

  @Test
  void aSingleColumnIsDrawnInBlackOverTheLine() {
    TestRun run = Plots.of(ONE, "day,count / 3,7").set("panels", "columns");
    Plot plot = plot(run);
    assertThat(plot.panels()).hasSize(1);
    assertThat(plot.legend())
        .containsExactly(
            new Look(Mark.LINE, 0, "N"), new Look(Mark.SYMBOLS, Look.BLACK, "count (observed)"));
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void namesakesShareAColourWhateverTheirOrder() {
    assertThat(plot(Plots.of(TWO, "year,Lynx,rain,Hare / 1,2,3,4")).legend())
        .extracting(look -> look.legend() + " " + look.style())
        .containsExactly("hare 0", "Hare (observed) 0", "lynx 1", "Lynx (observed) 1");
  }

  @Test
  void otherNamesArePairedOnlyInAnOrderThatTheUserGave() {
    String pelts = "year,L,H / 1,2,3";
    assertThat(panels(Plots.of(TWO, pelts).set("panels", "columns"))).hasSize(4);
    TestRun ordered = Plots.of(TWO, pelts).set("y", "hare,lynx").set("observed-y", "H,L");
    assertThat(panels(ordered.set("panels", "columns")))
        .containsExactly(List.of("hare", "H (observed)"), List.of("lynx", "L (observed)"));
  }

  @Test
  void namesOutrankOrder() {
    TestRun crossed = Plots.of(TWO, TWO).set("y", "hare,lynx").set("observed-y", "lynx,hare");
    assertThat(panels(crossed.set("panels", "columns")).get(0))
        .containsExactly("hare", "hare (observed)");
  }

  @Test
  void countsOfOneSpeciesAreNotGuessedForAnother() {
    assertThatThrownBy(Plots.of(TWO, "year,lynx / 1,2").set("y", "hare")::configure)
        .hasMessageContaining("The observations have no column for 'hare'.");
  }

  @Test
  void observationsFollowTheirGroupOrJoinEveryGroup() {
    TestRun grouped = Plots.of(SITES, "site,time,N / 2.0,1,5");
    assertThat(panels(grouped.set("group", "site").set("panels", "groups")))
        .containsExactly(List.of("N, 1"), List.of("N, 2", "N, 2 (observed)"));
    TestRun common = Plots.of(SITES, "time,N / 1,5");
    assertThat(panels(common.set("group", "site").set("panels", "groups")))
        .containsExactly(List.of("N, 1", "N (observed)"), List.of("N, 2", "N (observed)"));
  }

  @Test
  void warnsOfClocksThatMayDiffer() {
    assertThat(Plots.of(ONE, "year,N / 1900,1 / 1920,2").run().warnings())
        .singleElement()
        .asString()
        .contains("from 1900 to 1920, but the data from 0 to 9");
    String weeks = "week,N / 0,1 / 9,2";
    assertThat(Plots.of(weeks, "day,N / 7,1").run().warnings())
        .singleElement()
        .asString()
        .contains("'day'", "'week'");
    assertThat(Plots.of(ONE, "plot,N / 7,1").run().warnings()).hasSize(1);
    assertThat(Plots.of(weeks, "day,N / 7,1").set("observed-x", "day").run().warnings()).isEmpty();
  }

  @Test
  void warnsWhenThereAreNoObservationsToDraw() {
    assertThat(Plots.of(ONE, "time,N").run().warnings())
        .containsExactly("There are no rows in the observations.");
    assertThat(Plots.of(ONE).set("observed-filter", "set=4").run().warnings())
        .containsExactly("Observations to draw has no effect without a table of observations.");
  }

  @Test
  void aBadCellIsTracedToItsTable() {
    assertThatThrownBy(Plots.of(ONE, "time,N / 1,many").set("observed-y", "N")::run)
        .hasMessageStartingWith("Observations: Column 'N' holds 'many' in line 2");
  }

  @Test
  void drawsOneOfNicholsonsCultures() {
    TestTable flies = TestTable.shared("blowflies.csv");
    TestRun run = Plots.of(ONE).input("observations", flies).set("observed-filter", "set=4");
    Plot plot = plot(run);
    double[] sets = flies.numbers("set");
    double[] counts = flies.numbers("count");
    assertThat(legend(plot)).containsExactly("N", "count (observed)");
    assertThat(plot.traces().get(1).y())
        .containsExactly(
            IntStream.range(0, sets.length)
                .filter(i -> sets[i] == 4)
                .mapToDouble(i -> counts[i])
                .toArray());
    assertThat(run.warnings()).isEmpty();
  }
}
