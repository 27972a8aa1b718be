package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.def.BooleanCell;

/** What KNIME adds to the analyses of stability: variables, flags and optional ports. */
@ExtendWith(CleanLog.class)
class AnalysesTest {
  /** Its equilibrium, 1, is stable up to r = 2, and then a two-cycle is up to r = 2.526. */
  static final String RICKER = "param r = 1.5\nnext x = x * exp(r * (1 - x))\ninit x = 0.5";

  @ParameterizedTest
  @CsvSource({
    "Stability, r=1.5, stable, 1",
    "Stability, r=2.2, stable, 0",
    "Stability, r=2.2, equilibria, 2",
    "PeriodicOrbit, r=2.2, stable, 1",
    "PeriodicOrbit, r=2.2, period, 2",
    "PeriodicOrbit, r=1.5, leading_modulus, 0.5"
  })
  void aVariableReachesALaterNodeAlsoAfterReopening(
      String name, String set, String variable, double value) throws Exception {
    Workflow workflow = Workflow.create();
    try (workflow) {
      WorkflowNode analysis = workflow.add(name, model(workflow, RICKER)).set("set", set);
      WorkflowNode later = startingAt(variable, workflow, analysis);
      workflow.execute().save();
      assertThat(later.rows().get(0).get(0)).isCloseTo(value, within(1e-9));
    }
    try (Workflow reopened = Workflow.open(workflow.folder())) {
      WorkflowNode later = reopened.node("ODE/DDE Simulation");
      reopened.manager().resetAndConfigureNode(later.container().getID());
      reopened.execute();
      assertThat(later.rows().get(0).get(0)).isCloseTo(value, within(1e-9));
    }
  }

  /** The equilibrium 1 has the multiplier 1 - r, and the two-cycle flips at r = 2.526. */
  @ParameterizedTest
  @CsvSource({"2.3, threshold, 2", "2.3, points, 1", "2.6, points, 2", "1.9, points, 0"})
  void aBifurcationPushesItsThresholdAndItsCount(String to, String variable, double value)
      throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode later = startingAt(variable, workflow, alongR(workflow, to));
      workflow.execute();
      assertThat(later.rows().get(0).get(0)).isCloseTo(value, within(1e-9));
    }
  }

  @Test
  void aThresholdThatWasNotFoundStopsTheNodeThatUsesIt() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode later = startingAt("threshold", workflow, alongR(workflow, "1.9"));
      MessagesTest.assertFails(workflow, later, "NaN.*flow variable");
    }
  }

  /** Both nodes push a variable of this name, so the earlier one's must not show through. */
  @Test
  void anOrbitThatWasNotFoundIsNotStable() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = model(workflow, "N' = N * (1 - N)\ninit N = 0.1");
      WorkflowNode orbit = workflow.add("PeriodicOrbit", model);
      workflow.connectVariables(workflow.add("Stability", model), orbit);
      WorkflowNode later = startingAt("stable", workflow, orbit);
      workflow.execute();
      assertThat(later.rows().get(0).get(0)).isZero();
    }
  }

  /** Equilibria solve (N - 100) (1000 - N) = 200,000 effort, whose roots meet at N = 550. */
  @Test
  void theAlleeExampleGivesTheFiguresOfItsNote() throws Exception {
    try (Workflow workflow = Example.ALLEE_COLLAPSE.create().execute()) {
      assertNumbers(workflow.node("Stability Check").table(1).get("N"), 0, 200, 900);
      assertNumbers(workflow.node("Bifurcation Analysis").table(2).get("effort"), 450 * 450 / 2e5);
    }
  }

  /** Disturbances obey x' = -0.2 x - b x(t - tau), with b = 0.2 (ln 20 - 1). */
  @Test
  void theBlowflyExampleBeginsToCycleAtTheDelayOfTheFormula() throws Exception {
    double b = 0.2 * (Math.log(20) - 1);
    try (Workflow workflow = Example.BLOWFLY_CYCLES.create().execute()) {
      assertNumbers(
          workflow.node("Bifurcation Analysis").table(2).get("tau"),
          Math.acos(-0.2 / b) / Math.sqrt(b * b - 0.04));
    }
  }

  @Test
  void theColumnStableHoldsFlagsAndIsMissingOnTheBoundary() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode check = workflow.add("Stability", model(workflow, RICKER)).set("set", "r=2");
      workflow.execute();
      assertThat(check.spec(1).getColumnSpec("stable").getType()).isEqualTo(BooleanCell.TYPE);
      assertThat(check.table(1).get("stable")).containsExactly(false, null);
      assertThat(check.table(1).get("verdict")).containsExactly("unstable", "neutral");
    }
  }

  /** At r = 2.6 the two-cycle is unstable, and a run ends on a four-cycle. */
  @Test
  void theOrbitOfOneNodeIsTheGuessOfAnother() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = model(workflow, RICKER);
      WorkflowNode first = workflow.add("PeriodicOrbit", model).set("set", "r=2.5");
      WorkflowNode second = workflow.add("PeriodicOrbit", model).set("set", "r=2.6");
      workflow.execute();
      assertThat(second.table(1).get("period")).containsOnly(4.0);
      workflow.connect(first, 3, second, 2);
      workflow.execute();
      assertThat(second.table(1).get("period")).containsOnly(2.0);
      assertThat(second.table(1).get("stable")).containsOnly(false);
    }
  }

  /** The multipliers solve z^2 - 0.5 z - 1.5 = 0. */
  @Test
  void aMatrixWhoseStagesComeFromRowsIsCheckedAndItsSpectraDrawn() throws Exception {
    String rates = "from_stage,to_stage,rate\nyoung,old,0.5\nold,young,3\nold,old,0.5";
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("MatrixModel", TableCreator.add(workflow, rates));
      WorkflowNode check = workflow.add("Stability", model);
      workflow.connect(check, 2, workflow.add("PlotSpectrum"), 1);
      workflow.connect(workflow.add("MatrixAnalysis", model), 6, workflow.add("PlotSpectrum"), 1);
      assertThat(check.spec(1)).isNull();
      workflow.execute();
      assertNumbers(check.table(2).get("re"), 1.5, -1);
      assertThat(workflow.nodes()).extracting(WorkflowNode::message).containsOnly("");
    }
  }

  /** A simulation whose first time shows the variable's value. */
  static WorkflowNode startingAt(String variable, Workflow workflow, WorkflowNode source)
      throws Exception {
    WorkflowNode later = workflow.add("Simulate", workflow.add("EquationModel"));
    workflow.connectVariables(source, later.set("to", "5").bind("from", variable));
    return later;
  }

  private static void assertNumbers(List<@Nullable Object> cells, double... expected) {
    assertThat(cells.stream().mapToDouble(Double.class::cast).toArray())
        .containsExactly(expected, within(1e-8));
  }

  static WorkflowNode alongR(Workflow workflow, String to) throws Exception {
    WorkflowNode analysis = workflow.add("Bifurcation", model(workflow, RICKER));
    return analysis.set("parameter", "r").set("from", "1").set("to", to);
  }

  static WorkflowNode model(Workflow workflow, String text) throws Exception {
    return workflow.add("EquationModel").set("text", text);
  }
}
