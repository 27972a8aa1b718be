package org.popdyn.nodes.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.measure.Models;
import org.popdyn.nodes.model.PublishedModelNode;

/** Sweeps of published and managed models in continuous time. */
class FlowRegimesTest {

  private static Model published(String id) {
    return new TestRun(new PublishedModelNode()).also("id=" + id).run().outputModel();
  }

  private static TestTable at(String id, String scenarios, String... settings) {
    return Sweeps.host(published(id), settings)
        .input("scenarios", TestTable.parse(scenarios))
        .run()
        .outputTable("regimes");
  }

  @Test
  void theNarrowFertileWindowIsNotChaotic() {
    // The run with adult weighting swings widely, and dies out after some 500 units of time.
    TestTable table = at("age-allee-fertility", "r,f1,w1\n0.55,1.9,1\n0.6,1.9,0\n4,1.9,0");
    assertThat(Sweeps.labels(table)).containsExactly("extinct", "equilibrium", "equilibrium");
    assertThat(table.numbers("lyapunov")[2]).isCloseTo(-0.065, within(1e-3));
  }

  @Test
  void anOscillationThatHalvesIn312UnitsOfTimeIsAnEquilibrium() {
    TestTable table = at("age-allee-mortality", "r,f1,w1\n2,1.9,1");
    assertThat(Sweeps.labels(table)).containsExactly("equilibrium");
    assertThat(table.numbers("lyapunov")[0]).isCloseTo(-0.00222, within(1e-5));
  }

  @Test
  void cyclesBeginAtThePublishedHopfPoint() {
    TestTable table = at("age-allee-fertility", "r,w1\n1.7,1\n1.73,1");
    assertThat(Models.texts(table, "regime")).containsExactly("equilibrium", "cycle");
  }

  @Test
  void floodsDriveThePublishedOrbit() {
    Model floods = published("alligator-floods");
    TestTable table = Sweeps.regimes(floods, "x=f1_start=1:2:2", "quantity=sex_ratio");
    assertThat(Sweeps.labels(table)).containsOnly("cycle 62.832");
    assertThat(table.numbers("mean")[0]).isCloseTo(0.1617, within(1e-4));
    assertThat(Math.exp(20 * Math.PI * table.numbers("lyapunov")[0]))
        .isCloseTo(0.00723, within(1e-5));
  }

  @Test
  void shardsAndThreadsGiveTheSameRows() {
    Model model =
        Models.managed(
            Sweeps.model("param r = 1, tau = 1; N' = r * N * (1 - N(t - tau)); init N = 0.5"),
            "action=harvest",
            "rate=0.2");
    String[] axes = {"x=r=0.1:2.5:4", "y=tau=0:1.5:3"};
    TestTable whole = Sweeps.host(model, axes).also("threads=1").run().outputTable("regimes");
    assertThat(Models.texts(whole, "regime")).containsOnly("extinct", "equilibrium", "cycle");
    List<List<String>> merged = new ArrayList<>();
    for (int shard = 1; shard <= 3; shard++) {
      TestRun part = Sweeps.host(model, axes).also("threads=2", "shard=" + shard + "/3").run();
      merged.addAll(part.outputTable("regimes").rows());
    }
    assertThat(merged).isEqualTo(whole.rows());
  }
}
