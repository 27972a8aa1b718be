package org.popdyn.knime.inside;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;

/** What KNIME adds to demography: types of column, variables and optional ports. */
@ExtendWith(CleanLog.class)
class DemographyTest {
  /** Here lambda^2 = 8 * 0.5, and R0 = 8 * 0.5. */
  private static final String BIENNIAL = "stage,young,adult\nyoung,0,8\nadult,0.5,0";

  @Test
  void lambdaAndR0ReachALaterNodeAlsoAfterReopening() throws Exception {
    Workflow workflow = Workflow.create();
    try (workflow) {
      WorkflowNode analysis = workflow.add("MatrixAnalysis", matrix(workflow, BIENNIAL));
      WorkflowNode later = workflow.add("Simulate", workflow.add("EquationModel"));
      later.set("step", "100").bind("from", "lambda").bind("to", "R0");
      workflow.connectVariables(analysis, later);
      workflow.execute().save();
      assertRunsFrom2To4(later);
    }
    try (Workflow reopened = Workflow.open(workflow.folder())) {
      WorkflowNode later = reopened.node("ODE/DDE Simulation");
      reopened.manager().resetAndConfigureNode(later.container().getID());
      reopened.execute();
      assertRunsFrom2To4(later);
    }
  }

  /** With constant rates b and d, r = b - d and R0 = b / d. */
  @Test
  void theAgeSolverPushesItsRAndR0() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("EquationModel");
      model.set("text", "population n\nbirth n = 8 / 3\ndeath n = 2 / 3\ninit n = exp(-age)");
      WorkflowNode later = workflow.add("Simulate", workflow.add("EquationModel"));
      later.set("step", "100").bind("from", "r").bind("to", "R0");
      workflow.connectVariables(workflow.add("SolveAge", model).set("to", "1"), later);
      workflow.execute();
      assertRunsFrom2To4(later);
    }
  }

  /** Half of the adults survive, and each leaves 1.5 offspring. */
  @Test
  void aPooledCensusPushesItsLambda() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode records =
          TableCreator.add(workflow, "stage,fate,offspring\nadult,adult,1\nadult,dead,2");
      WorkflowNode later = workflow.add("Simulate", workflow.add("EquationModel"));
      later.set("step", "100").set("to", "4").bind("from", "lambda");
      workflow.connectVariables(workflow.add("CensusModel", records), later);
      workflow.execute();
      assertRunsFrom2To4(later);
    }
  }

  @Test
  void theSummaryHasTextNumbersFlagsAndMissingCells() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode analysis = workflow.add("MatrixAnalysis", matrix(workflow, BIENNIAL));
      workflow.execute();
      assertThat(List.of("matrix", "lambda", "primitive"))
          .map(column -> analysis.spec(1).getColumnSpec(column).getType())
          .containsExactly(StringCell.TYPE, DoubleCell.TYPE, BooleanCell.TYPE);
      assertThat(analysis.table(1).get("irreducible")).containsExactly(true);
      assertThat(analysis.table(1).get("primitive")).containsExactly(false);
      assertThat(analysis.table(1).get("inertia_start")).hasSize(1).containsOnlyNulls();
    }
  }

  @Test
  void theControlIsTheReferenceOnlyWhileItIsConnected() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode sites =
          matrix(workflow, "matrix,from_stage,to_stage,rate\nnorth,a,a,1\nsouth,a,a,2");
      WorkflowNode response = workflow.add("Ltre", sites);
      workflow.execute();
      assertThat(response.table(3).get("reference_lambda")).containsExactly(1.5, 1.5);

      workflow.connect(matrix(workflow, "from_stage,to_stage,rate\na,a,0.5"), response, 2);
      workflow.execute();
      assertThat(response.table(3).get("reference_lambda")).containsExactly(0.5, 0.5);
    }
  }

  @Test
  void projectionSavedWithOneInputKeepsItsWireAndTakesAStart() throws Exception {
    Workflow workflow = Example.MATRIX_PROJECTION.openStored();
    try (workflow) {
      WorkflowNode project = workflow.node("Matrix Projection").set("initial", "");
      workflow.connect(TableCreator.add(workflow, "stage,count\nbreeder,10"), project, 2);
      workflow.execute().save();
    }
    try (Workflow reopened = Workflow.open(workflow.folder())) {
      assertThat(reopened.node("Matrix Projection").rows().get(1).get(1))
          .isCloseTo(51.688, within(1e-9));
    }
  }

  /** Lambda must solve the Euler-Lotka equation, whose sum is here a geometric series. */
  @Test
  @Timeout(value = 10, unit = MINUTES)
  void analyses2000StagesInAGigabyte() throws Exception {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(1L << 30);
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode analysis = workflow.add("MatrixAnalysis", ages2000(workflow));
      workflow.execute();
      double ratio = 0.995 / (Double) analysis.table(1).get("lambda").get(0);
      assertThat(0.01 * Math.pow(ratio, 100) / (1 - ratio)).isCloseTo(1, within(1e-9));
      assertThat(analysis.table(2).get("stage")).hasSize(2000);
    }
  }

  /** Survival is 0.995 at every age, and fertility 0.01 from the age of 100. */
  static WorkflowNode ages2000(Workflow workflow) throws Exception {
    StringBuilder ages = new StringBuilder("age,survival,fertility");
    for (int age = 0; age < 2000; age++) {
      ages.append("\n" + age + ",0.995," + (age < 100 ? 0 : 0.01));
    }
    return workflow.add("LifeTableModel", TableCreator.add(workflow, ages.toString()));
  }

  private static WorkflowNode matrix(Workflow workflow, String csv) throws Exception {
    return workflow.add("MatrixModel", TableCreator.add(workflow, csv));
  }

  private static void assertRunsFrom2To4(WorkflowNode simulation) {
    List<List<Double>> rows = simulation.rows();
    assertThat(rows.get(0).get(0)).isCloseTo(2, within(1e-12));
    assertThat(rows.get(rows.size() - 1).get(0)).isCloseTo(4, within(1e-12));
  }
}
