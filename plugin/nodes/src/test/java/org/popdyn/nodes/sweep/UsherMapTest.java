package org.popdyn.nodes.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.measure.Models;
import org.popdyn.nodes.orbit.PeriodicOrbitNode;
import org.popdyn.nodes.stability.StabilityNode;

/** Luedeker's maps, against closed forms and Stability Check. */
class UsherMapTest {
  private static final int SIDE = 401;
  private static final String[] GRID = {"x=c=0.01:10:" + SIDE, "y=s=0.01:0.99:" + SIDE};

  private static String closedForm(double c, double s) {
    return c <= 1 - s
        ? "extinct"
        : s < 1.0 / 3 && c > (1 - s) * (1 - s) / (1 - 3 * s) ? "cycle 2" : "equilibrium";
  }

  @Test
  void threeStagesFollowTheCurvesOfExtinctionAndFlip() {
    TestTable table = Sweeps.regimes(Sweeps.usher(3), GRID);
    List<String> labels = Sweeps.labels(table);
    double[] c = table.numbers("c");
    double[] s = table.numbers("s");
    double wide = c[1] - c[0];
    double high = s[SIDE] - s[0];
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < c.length; i++) {
      String truth = closedForm(c[i], s[i]);
      boolean beside =
          !closedForm(c[i] - wide, s[i] - high).equals(closedForm(c[i] + wide, s[i] + high))
              || !closedForm(c[i] - wide, s[i] + high).equals(closedForm(c[i] + wide, s[i] - high));
      if (!labels.get(i).equals(truth) && !(beside && labels.get(i).equals("undecided"))) {
        wrong.add(c[i] + ", " + s[i] + ": " + labels.get(i));
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(Collections.frequency(labels, "undecided")).isLessThan(c.length / 1000);
    assertThat(Arrays.stream(table.numbers("lyapunov")).allMatch(Double::isFinite)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5})
  void moreStagesAgreeWithStabilityCheck(int stages) {
    Model model = Sweeps.usher(stages);
    TestTable table = Sweeps.regimes(model, "x=c=0.01:10:11", "y=s=0.01:0.5:12");
    List<String> labels = Sweeps.labels(table);
    assertThat(labels).contains("extinct", "equilibrium", "quasiperiodic", "cycle " + (stages - 1));
    for (int i = 0; i < labels.size(); i++) {
      String set = "set=c=" + table.numbers("c")[i] + ",s=" + table.numbers("s")[i];
      TestTable all = Models.host(new StabilityNode(), model, set).run().outputTable("equilibria");
      int stable = Models.texts(all, "stable").indexOf("true");
      if (stable < 0) {
        assertThat(labels.get(i)).as(set).isNotIn("extinct", "equilibrium");
      } else {
        boolean empty = Models.texts(all, "kind").get(stable).equals("extinct");
        assertThat(labels.get(i)).as(set).isEqualTo(empty ? "extinct" : "equilibrium");
        double modulus =
            Math.hypot(all.numbers("leading_re")[stable], all.numbers("leading_im")[stable]);
        assertThat(table.numbers("lyapunov")[i]).isCloseTo(Math.log(modulus), within(1e-7));
        assertThat(table.numbers("mean")[i]).isCloseTo(all.numbers("total")[stable], within(1e-7));
      }
    }
  }

  /** ERRATA L9: strong crowding makes the equilibrium small, and leaves the threshold alone. */
  @Test
  void aSmallEquilibriumIsNoExtinction() {
    TestTable table = Sweeps.regimes(Sweeps.usher(3), "x=c=0.499:0.501:2", "y=d=30:3e7:3:log");
    assertThat(Sweeps.labels(table))
        .containsExactly(
            "extinct", "equilibrium", "extinct", "equilibrium", "extinct", "equilibrium");
    assertThat(table.last("max")).isBetween(1e-11, 1e-9);
  }

  /** ERRATA L8: just beyond the Neimark-Sacker point the run nearly repeats after three steps. */
  @Test
  void anInvariantCurveIsNeitherACycleNorChaos() {
    TestTable table = Sweeps.regimes(Sweeps.usher(4), "x=c=3:3:1", "y=s=0.05:0.27:3");
    assertThat(Sweeps.labels(table)).containsExactly("cycle 3", "cycle 3", "equilibrium");
    table = Sweeps.regimes(Sweeps.usher(4), "x=c=3:3:1", "y=s=0.22:0.25:4");
    assertThat(Sweeps.labels(table)).containsOnly("quasiperiodic");
    assertThat(Vectors.largest(table.numbers("lyapunov"))).isLessThan(1e-5);
  }

  @Test
  void aCycleIsThatOfPeriodicOrbit() {
    Model model = Sweeps.usher(5);
    TestTable table = Sweeps.regimes(model, "x=c=3:3:1", "set=s=0.05");
    TestTable orbit =
        Models.host(new PeriodicOrbitNode(), model, "set=c=3,s=0.05").run().outputTable("summary");
    for (String column : List.of("period", "min", "max", "mean")) {
      assertThat(table.last(column)).isCloseTo(orbit.last(column), withinPercentage(1e-7));
    }
    assertThat(Math.exp(4 * table.last("lyapunov")))
        .isCloseTo(orbit.last("leading_modulus"), within(1e-9));
  }
}
