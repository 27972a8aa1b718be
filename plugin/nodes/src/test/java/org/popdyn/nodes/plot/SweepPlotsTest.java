package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.plot.Plots.legend;
import static org.popdyn.nodes.plot.Plots.plot;

import org.junit.jupiter.api.Test;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.sweep.SweepNode;

/** The plots take the tables of Parameter Sweep as they come. */
class SweepPlotsTest {
  private static TestRun sweep(String next, String... settings) {
    String text = "param r = 2\ninit x = 0.5\nnext x = " + next;
    return new TestRun(new SweepNode())
        .input(Model.of(new EquationMember("map", text)))
        .also(settings)
        .run();
  }

  /** The logistic map dies out below 1 and flips at 3, and here has no value beyond 3.3. */
  @Test
  void aMapOverAParameterAndAStart() {
    TestRun sweep =
        sweep(
            "r * x * (1 - x) + 1e-30 * x * sqrt(3.3 - r)", "x=r=0.8:3.6:8", "y=x=0.004:0.4:3:log");
    Plot plot = plot(new TestRun(new PlotRegimesNode()).input("data", sweep.outputTable()));
    assertThat(legend(plot))
        .containsExactly("extinct", "equilibrium", "cycle, period 2", "failed (3\u00a0points)");
    assertThat(plot.x().log()).isFalse();
    assertThat(plot.panels().get(0).y().log()).isTrue();
  }

  /** The cycle of two steps solves r² x² − r (r + 1) x + r + 1 = 0. */
  @Test
  void anOrbitDiagramFromSeveralStarts() {
    TestRun sweep = sweep("r * x * (1 - x)", "x=r=3.1:3.4:4", "y=x=0.2:0.4:2");
    TestRun run =
        new TestRun(new PlotBifurcationNode()).input("data", sweep.outputTable("attractor"));
    Trace dots = plot(run).traces().get(0);
    assertThat(run.warnings()).isEmpty();
    assertThat(dots.size()).isGreaterThanOrEqualTo(16);
    for (int i = 0; i < dots.size(); i++) {
      double r = dots.x()[i];
      double x = dots.y()[i];
      assertThat(r * r * x * x - r * (r + 1) * x + r + 1).isCloseTo(0, within(1e-6));
    }
  }
}
