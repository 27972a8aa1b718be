package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popdyn.nodes.plot.Plots.legend;
import static org.popdyn.nodes.plot.Plots.names;
import static org.popdyn.nodes.plot.Plots.plot;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;

class ArrangementTest {
  private static final String SITES = "site,time,a,b / north,0,1,2 / south,0,3,4 / ,0,5,6";

  private static TestRun grid(int groups, int columns) {
    StringBuilder data = new StringBuilder("g,time");
    IntStream.range(0, columns).forEach(column -> data.append(",c").append(column));
    IntStream.range(0, groups).forEach(g -> data.append("\n" + g + ",0" + ",1".repeat(columns)));
    return Plots.of(data.toString()).set("group", "g");
  }

  private static boolean isLog(TestRun run) {
    return plot(run).panels().get(0).y().log();
  }

  @Test
  void panelsByColumnLeaveGroupsToTheLegend() {
    Plot plot = plot(Plots.of(SITES).set("group", "site").set("panels", "columns"));
    assertThat(plot.panels()).extracting(Panel::title).containsExactly("a", "b");
    assertThat(plot.legendTitle()).isEqualTo("site");
    assertThat(legend(plot)).containsExactly("north", "south", "(missing)");
  }

  @Test
  void panelsByGroupLeaveColumnsToTheLegend() {
    Plot plot = plot(Plots.of(SITES).set("group", "site").set("panels", "groups"));
    assertThat(plot.panels())
        .extracting(Panel::title)
        .containsExactly("site: north", "site: south", "site: (missing)");
    assertThat(names(plot.panels().get(1).traces())).containsExactly("a, south", "b, south");
    assertThat(legend(plot)).containsExactly("a", "b");
  }

  @Test
  void panelsByGroupNeedAGroupColumn() {
    assertThatThrownBy(Plots.of(SITES).set("panels", "groups")::configure)
        .hasMessage("Group column: A panel for each group needs a group column.");
  }

  @Test
  void refusesPanelsThatDoNotFit() {
    assertThatThrownBy(grid(65, 1).set("panels", "groups")::run)
        .hasMessageContaining("limit is 64");
    assertThatThrownBy(grid(3, 1).set("panels", "groups").set("height", "200")::run)
        .hasMessageContaining("340 high");
    assertThat(plot(grid(64, 1).set("panels", "groups")).panels()).hasSize(64);
  }

  @Test
  void linesWithPointsHaveOneEntryInTheLegend() {
    Plot plot = plot(Plots.of("time,a,b / 0,1,2").set("draw", "both"));
    assertThat(plot.traces())
        .extracting(trace -> trace.look().mark())
        .containsExactly(Mark.LINE, Mark.DOTS, Mark.LINE, Mark.DOTS);
    assertThat(legend(plot)).containsExactly("a", "b");
  }

  @Property(seed = "1", tries = 150)
  void seriesLookDifferentOrTheUserIsWarned(
      @ForAll @IntRange(min = 1, max = 34) int groups,
      @ForAll @IntRange(min = 1, max = 34) int columns) {
    TestRun run = grid(groups, columns);
    Plot plot = plot(run);
    assertThat(plot.legend().stream().map(look -> look.style() % Look.DISTINCT_STYLES))
        .doesNotHaveDuplicates();
    int series = groups * columns;
    assertThat(run.warnings()).hasSize(series > Look.DISTINCT_STYLES ? 1 : 0);
    if (series > 1 && series <= Look.DISTINCT_STYLES) {
      assertThat(legend(plot)).hasSize(series).doesNotHaveDuplicates();
    }
  }

  @Test
  void longDeclineOrGrowthGetsALogAxisUnlessForbidden() {
    FormulaTable decline = new FormulaTable(301, i -> Math.pow(0.945, i));
    assertThat(Svg.of(decline.plotted()).texts()).contains("N (log\u00a0scale)");
    assertThat(isLog(new FormulaTable(301, i -> Math.pow(1.1, i)).plotted())).isTrue();
    assertThat(isLog(decline.plotted().set("linear-y", "true"))).isFalse();
  }

  @Test
  void aLogAxisIsNotChosenWhereItIsNeedlessOrWouldHideAValue() {
    assertThat(isLog(new FormulaTable(50, i -> Math.pow(0.945, i)).plotted())).isFalse();
    assertThat(isLog(new FormulaTable(301, i -> i * Math.pow(0.9, i)).plotted())).isFalse();
    assertThat(isLog(Plots.of("time,big,small / 0,1e6,1 / 1,1e6,1"))).isFalse();
  }
}
