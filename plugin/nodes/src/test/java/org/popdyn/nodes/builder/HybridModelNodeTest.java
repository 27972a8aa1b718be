package org.popdyn.nodes.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

class HybridModelNodeTest {
  private static TestRun run(String settings) {
    return Simulation.with(new HybridModelNode(), settings).run();
  }

  private static TestTable at(double time, String settings) {
    return Simulation.of(run(settings).outputModel(), "times:" + time);
  }

  @Test
  void theDefaultsMeetTheReference() {
    TestTable end = at(20, "");
    assertThat(end.last("b2")).isCloseTo(1.19788873815, within(1e-8));
    assertThat(end.last("h")).isCloseTo(1.25864566194, within(1e-8));
    assertThat(run("").warnings()).isEmpty();
  }

  @Test
  void withoutMovementEachOwnHabitatIsLogistic() {
    TestTable end =
        at(5, "native-leaving:0 native-return:0 invader-leaving:0 invader-return:0 invader-own:2");
    assertThat(end.last("b1")).isCloseTo(10 / (1 + Math.exp(-1.5)), within(1e-9));
    assertThat(end.last("s1")).isCloseTo(8 / (1 + 3 * Math.exp(-2)), within(1e-9));
    assertThat(end.last("total"))
        .isCloseTo(
            end.last("b1") + end.last("b2") + end.last("h") + end.last("s2") + end.last("s1"),
            within(1e-12));
  }

  @Test
  void withoutInterbreedingOrOwnHabitatsTheSpeciesCoexistAsCompetitors() {
    TestTable end = at(2000, "native-habitat:false invader-habitat:false interbreeding:0");
    assertThat(end.spec().names()).doesNotContain("b1", "s1");
    assertThat(end.last("h")).isZero();
    assertThat(end.last("natives")).isCloseTo(3 * (1 - 0.9) / (1 - 0.72), within(1e-8));
    assertThat(end.last("invaders")).isCloseTo(3 * (1 - 0.8) / (1 - 0.72), within(1e-8));
  }

  @Test
  void interbreedingBeyondAGrowthRateGetsAWarning() {
    assertThat(run("interbreeding:0.35").warnings()).singleElement().asString().contains("Natives");
  }
}
