package org.popdyn.knime.inside;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;

/** Fitting, targets, sensitivity and viability in workflows. */
@ExtendWith(CleanLog.class)
class RiskTest {
  private static final String CHAOS =
      """
      param a = 0.2, b = 0.1
      y' = a * y(t - 17) / (1 + y(t - 17)^10) - b * y
      init y = 1.2
      """;

  @Test
  void aFittedModelKeepsItsUncertaintyWhenReopened() throws Exception {
    Workflow workflow = Example.FITTED_HARVEST.create();
    try (workflow) {
      workflow.execute().save();
    }
    try (Workflow reopened = Workflow.open(workflow.folder())) {
      WorkflowNode target = reopened.node("Solve for Target");
      for (WorkflowNode node : List.of(target, reopened.node("Viability Analysis"))) {
        reopened.manager().resetAndConfigureNode(node.container().getID());
      }
      assertThat(reopened.node("Fit to Data").isExecuted()).isTrue();
      Example.FITTED_HARVEST.assertSameAsCommandLine(reopened.execute());
      assertThat(first(target, 1, "value")).isCloseTo(0.147, within(5e-4));
      assertThat(first(target, 1, "upper") - first(target, 1, "lower")).isBetween(0.015, 0.04);
    }
  }

  @Test
  void theNodesAfterAFitKnowAllColumnsButThoseOfSamplesBeforeItRuns() throws Exception {
    try (Workflow workflow = Example.FITTED_HARVEST.create()) {
      assertThat(workflow.nodes()).allMatch(WorkflowNode::isReady);
      for (Step.Output table : Example.FITTED_HARVEST.tables()) {
        if (!table.equals(table.step().at("samples"))) {
          assertThat(table.step().in(workflow).spec(table.port()).getColumnNames())
              .containsExactlyElementsOf(
                  Example.FITTED_HARVEST.commandLine().columns(table.file()));
        }
      }
    }
  }

  @Test
  void mergedShardsEqualOneRun() throws Exception {
    try (Workflow workflow = Example.PLANT_SCENARIOS.openStored()) {
      workflow.manager().resetAndConfigureAll();
      WorkflowNode merged = workflow.node(7);
      workflow.execute();
      var tables = List.of(merged.table(1), merged.table(2), merged.table(3), merged.table(4));
      var manager = workflow.manager();
      manager.removeConnection(manager.getIncomingConnectionFor(merged.container().getID(), 7));
      assertThat(merged.isExecuted()).isFalse();
      workflow.execute();
      assertThat(List.of(merged.table(1), merged.table(2), merged.table(3), merged.table(4)))
          .isEqualTo(tables);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "FITTED_HARVEST, Fit to Data, sse, 2, sse",
    "FITTED_HARVEST, Solve for Target, solution, 1, value",
    "FITTED_HARVEST, Sensitivity Analysis, quantity, 2, value",
    "FITTED_HARVEST, Viability Analysis, extinct, 2, extinct",
    "COUNT_VIABILITY, Viability from Counts, extinct, 2, extinct"
  })
  void aSavedVariableReachesALaterNode(
      Example example, String name, String variable, int port, String column) throws Exception {
    try (Workflow workflow = example.openStored()) {
      WorkflowNode source = workflow.node(name);
      WorkflowNode later = AnalysesTest.startingAt(variable, workflow, source).set("to", "600");
      workflow.execute();
      assertThat(later.rows().get(0).get(0)).isEqualTo(first(source, port, column));
    }
  }

  /** Each asks for two threads, and is watched while KNIME allows two, and then one. */
  @ParameterizedTest
  @ValueSource(strings = {"Fit", "SolveTarget", "Sensitivity", "Viability", "Sweep"})
  void keepsToKnimesLimitOfThreads(String name) throws Exception {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "There is one processor.");
    ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
    int usual = pool.getMaxThreads();
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode node = longRun(workflow, name).set("threads", 2);
      pool.setMaxThreads(2);
      assertThat(mostWorkers(workflow, node)).isEqualTo(2);
      pool.setMaxThreads(1);
      assertThat(mostWorkers(workflow, node)).isLessThanOrEqualTo(1);
    } finally {
      pool.setMaxThreads(usual);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Fit", "SolveTarget", "Sensitivity", "Viability", "Sweep"})
  void showsProgressAndStopsWithItsThreads(String name) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      CancelTest.cancel(workflow, longRun(workflow, name));
      assertThat(workers()).isZero();
    }
  }

  private static WorkflowNode longRun(Workflow workflow, String name) throws Exception {
    if (name.equals("Sweep")) {
      String ricker = "param r = 3\nnext x = x * exp(r * (1 - x))\ninit x = 0.5";
      return workflow.add(name, AnalysesTest.model(workflow, ricker)).set("x", "r=3:4:5000000");
    }
    WorkflowNode node = workflow.add(name, AnalysesTest.model(workflow, CHAOS));
    switch (name) {
      case "Fit" -> {
        String counts = "time,y\n100,1\n5000,0.8\n10000,1.1\n15000,0.7\n20000,1.2";
        workflow.connect(TableCreator.add(workflow, counts), node, 2);
        node.set("estimate", "a, b").set("starts", 500);
      }
      case "SolveTarget" -> {
        node.set("quantity", "value").set("time", "50000").set("target", "1");
        node.set("parameter", "a").set("from", "0.19").set("to", "0.21").set("points", 1000);
      }
      case "Sensitivity" ->
          node.set("quantity", "value").set("time", "50000").set("method", "sobol");
      default -> node.set("lognormal", "a=0.01").set("steps", 200).set("runs", 10_000_000);
    }
    return node;
  }

  /** Runs the node for a few seconds. */
  private static long mostWorkers(Workflow workflow, WorkflowNode node) throws Exception {
    workflow.manager().executeAll();
    long most = 0;
    for (int look = 0; look < 150; look++) {
      most = Math.max(most, workers());
      MILLISECONDS.sleep(20);
    }
    assertThat(node.container().getNodeContainerState().isExecutionInProgress())
        .as("still at work: %s", node.message())
        .isTrue();
    workflow.manager().cancelExecution(node.container());
    assertThat(workflow.manager().waitWhileInExecution(1, MINUTES)).isTrue();
    return most;
  }

  private static long workers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("PopDyn worker"))
        .count();
  }

  private static double first(WorkflowNode node, int port, String column) {
    return (Double) node.table(port).get(column).get(0);
  }
}
