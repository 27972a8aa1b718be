package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popdyn.nodes.plot.Plots.bifurcation;
import static org.popdyn.nodes.plot.Plots.legend;
import static org.popdyn.nodes.plot.Plots.marked;
import static org.popdyn.nodes.plot.Plots.plot;
import static org.popdyn.nodes.plot.Plots.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Plot;

class OrbitDiagramTest {
  private static final String DOTS = "r,regime,total / 1,equilibrium,5 / 3,cycle,2 / 3,cycle,8";
  private static final String BRANCHES = "branch,r,x,total,stable / 1,1,5,5,true / 1,3,5,5,true";
  private static final String PLANE = "r,s,regime,total / 1,0.5,chaos,5 / 1,0.7,chaos,6";

  private static List<String> dots(TestRun run) {
    return marked(plot(run), Mark.CLOUD).stream().map(Plots::points).toList();
  }

  @Test
  void aloneItNeedsNoSettingsAndNoLegend() {
    TestRun run = bifurcation(DOTS);
    assertThat(dots(run)).containsExactly("1:5 3:2 3:8");
    assertThat(legend(plot(run))).isEmpty();
    assertThat(run.warnings()).isEmpty();
    assertThat(dots(bifurcation("scenario,r,regime,N / 1,4,chaos,9"))).containsExactly("4:9");
    assertThat(dots(bifurcation("r,N / 4,9").set("kind", "attractor"))).containsExactly("4:9");
  }

  @Test
  void undecidedRunsAreSetApart() {
    TestRun run = bifurcation(DOTS + " / 2,undecided,4");
    assertThat(dots(run)).containsExactly("1:5 3:2 3:8", "2:4");
    assertThat(legend(plot(run))).containsExactly("long-run values", "undecided runs");
  }

  @Test
  void itLiesBeneathTheBranchesOfItsOwnQuantity() {
    Plot plot = plot(bifurcation(BRANCHES).input("attractor", table(DOTS)));
    assertThat(plot.panels()).map(panel -> panel.y().label()).containsExactly("total");
    assertThat(plot.traces()).map(t -> t.look().mark()).containsExactly(Mark.CLOUD, Mark.BRANCH);
    Plot both = plot(bifurcation(BRANCHES).input("attractor", table(DOTS)).set("y", "x, total"));
    assertThat(both.panels()).map(panel -> panel.traces().size()).containsExactly(1, 2);
  }

  @Test
  void pointsNeedNoBranches() {
    TestRun run =
        bifurcation(DOTS).input("points", table("kind,r,total / flip,2,5")).set("filter", "r>0");
    assertThat(marked(plot(run), Mark.LANDMARKS)).map(Plots::points).containsExactly("2:5");
  }

  @Test
  void aSecondParameterAsksForAFilterButASecondStartDoesNot() {
    assertThat(bifurcation(PLANE).run().warnings()).singleElement().asString().contains("s=0.5");
    assertThat(bifurcation(PLANE.replace(",s,", ",x_start,")).run().warnings()).isEmpty();
    TestRun run =
        bifurcation(BRANCHES).input("attractor", table(PLANE)).set("attractor-filter", "s=0.7");
    assertThat(dots(run)).containsExactly("1:6");
    assertThat(run.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"'1?,0.5,chaos,5', 'r'", "'1,0.5,chaos,5?', 'total'"})
  void aBadCellDoesNotHandItsAxisToAnotherColumn(String row, String column) {
    assertThatThrownBy(bifurcation(PLANE + " / " + row)::run)
        .hasMessageContainingAll("'" + column + "'", "must hold a number");
  }

  @Test
  void aLineOfAPlaneRunsAlongTheParameterThatIsLeft() {
    assertThat(dots(bifurcation(PLANE).set("filter", "r=1"))).containsExactly("0.5:5 0.7:6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      h,regime,total / 1,chaos,2 | no orbit diagram along 'r'
      r,regime,period,lyapunov / 1,chaos,,2 | output 'attractor'
      r,regime,adults / 1,chaos,2 | the orbit diagram has 'adults'
      """)
  void aTableThatDoesNotFitTheBranchesIsRefused(String attractor, String message) {
    assertThatThrownBy(bifurcation(BRANCHES).input("attractor", table(attractor))::run)
        .hasMessageContaining(message);
  }

  @Test
  void theRegimesAreSentToTheirOwnPlotAndAnEmptyTableIsExplained() {
    assertThatThrownBy(bifurcation("r,regime,period,lyapunov / 1,chaos,,2")::run)
        .hasMessageContaining("Regime Map");
    assertThatThrownBy(bifurcation("r,regime,total")::run).hasMessageContaining("no rows");
    assertThat(bifurcation(BRANCHES).input("attractor", table("r,regime,total")).run().warnings())
        .singleElement()
        .asString()
        .contains("no rows");
  }
}
