package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
      WorkflowNode later = workflow.add("Simulate", workflow.add("EquationModel"));
      workflow.connectVariables(analysis, later.set("to", "5").bind("from", variable));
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

  static WorkflowNode model(Workflow workflow, String text) throws Exception {
    return workflow.add("EquationModel").set("text", text);
  }
}
