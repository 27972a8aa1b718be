package org.popdyn.nodes.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.solve.SimulateNode;

class HabitatModelNodeTest {
  private static Model model(String settings) {
    return Simulation.with(new HabitatModelNode(), settings).run().outputModel();
  }

  @ParameterizedTest
  @CsvSource({
    "'', 17, 35237.3661736",
    "delay:3 census:high start:2000, 2017, 36472.3715788",
    "delay:3 census:low, 17, 23020.4717476",
    "response:10.5, 17, 3517.66262777",
    "delay:3 response:5.65, 17, 13100.9853412"
  })
  void everyVariantMeetsTheReference(String settings, double time, double adults) {
    assertThat(Simulation.value(model(settings), "x", time) / adults).isCloseTo(1, within(1e-8));
  }

  @Test
  void thePopulationSettlesAtTheEquilibriumOfWhatRemains() {
    String rates = "laying:3 recruitment:0.1 death:0.2 adults:5 eggs:0 delay:2 remnant:0.25";
    String living = " living-area:8 living-change:-1 adult-density:10";
    String nesting = " nesting-area:2 nesting-change:-0.1 egg-density:100";
    TestTable end = Simulation.of(model(rates + living + nesting), "times:300");
    assertThat(end.last("e")).isCloseTo(50, within(1e-7));
    assertThat(end.last("x")).isCloseTo(0.1 * 20 * 50 / (0.1 * 50 + 0.2 * 20), within(1e-7));
  }

  @Test
  void onceTheBeachesAreGoneTheAdultsOnlyDie() {
    TestTable run =
        Simulation.with(new SimulateNode(), "times:26,30").input(model("")).run().outputTable();
    assertThat(run.last("e")).isBetween(0.0, 1.0);
    assertThat(run.last("x") / run.numbers("x")[0]).isCloseTo(Math.exp(-0.04 * 4), within(1e-5));
  }
}
