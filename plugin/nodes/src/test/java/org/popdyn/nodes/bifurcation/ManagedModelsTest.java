package org.popdyn.nodes.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.manage.ManageNode;
import org.popdyn.nodes.orbit.PeriodicOrbitNode;
import org.popdyn.nodes.stability.StabilityNode;

/** A running total never settles, and must not hide what the population does. */
class ManagedModelsTest {
  private static final String LOGISTIC = "N' = N * (1 - N / 100); init N = 20";

  private static Model managed(String text, String settings) {
    return Simulation.with(new ManageNode(), "timing:continuous " + settings)
        .input(Explored.model(text))
        .run()
        .outputModel();
  }

  @Test
  void aHarvestLowersTheEquilibrium() {
    TestRun run =
        new TestRun(new StabilityNode()).input(managed(LOGISTIC, "action:harvest rate:0.1")).run();
    assertThat(run.outputTable().numbers("N")).containsExactly(new double[] {0, 90}, within(1e-10));
    assertThat(run.outputTable().last("N_taken")).isNaN();
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void aQuotaHasItsTippingPoint() {
    TestRun run =
        Simulation.with(new BifurcationNode(), "parameter:quota_N from:1 to:40 runs:2")
            .input(managed(LOGISTIC, "action:quota amount:10"))
            .run();
    assertThat(run.published().get("threshold")).isCloseTo(25, within(1e-9));
    assertThat(run.outputTable("envelope").numbers("max")[0])
        .isCloseTo(50 + Math.sqrt(2400), within(1e-3));
  }

  @Test
  void aHarvestedCycleIsThatOfItsEquations() {
    String text = "N' = N * (2.1 - N(t - 1)); init N = 1";
    TestRun run =
        new TestRun(new PeriodicOrbitNode()).input(managed(text, "action:harvest rate:0.1")).run();
    TestRun plain =
        new TestRun(new PeriodicOrbitNode()).input(Explored.model(text.replace("2.1", "2"))).run();
    assertThat(run.outputTable().numbers("period")[0])
        .isCloseTo(plain.outputTable().last("period"), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "N' = 1 - N; C' = N; init N = 1, C = 0",
        "C' = N; N' = 1 - N; init N = 1, C = 0",
        "next N = 1 + N / 2; next C = C + N; init N = 1, C = 0"
      })
  void aTotalOfTheUsersOwnIsNamed(String text) {
    assertThat(new TestRun(new StabilityNode()).input(Explored.model(text)).run().warnings().get(0))
        .contains("'C'", "rate depends on");
  }
}
