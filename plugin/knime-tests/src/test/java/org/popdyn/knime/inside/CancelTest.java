package org.popdyn.knime.inside;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each run would take long. It is cancelled once KNIME has shown that it is under way. */
@ExtendWith(CleanLog.class)
class CancelTest {
  @Test
  void stopsASimulationThatWritesNoRows() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("EquationModel");
      model.set("text", "y' = 0.2 * y(t - 17) / (1 + y(t - 17)^10) - 0.1 * y\ninit y = 1.2");
      WorkflowNode simulate = workflow.add("Simulate", model).set("times", "2e8");
      cancel(workflow, simulate);

      simulate.set("times", "10, 20");
      workflow.execute();
      assertThat(simulate.rows()).hasSize(2);
    }
  }

  @Test
  void stopsAProjectionThatIsWritingRows() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("EquationModel");
      model.set("text", "next x = x * exp(2.8 * (1 - x))\ninit x = 0.5");
      WorkflowNode project = workflow.add("Project", model).set("steps", 30_000_000);
      cancel(workflow, project);

      project.set("steps", 10);
      workflow.execute();
      assertThat(project.rows()).hasSize(11);
    }
  }

  @Test
  void stopsASimulationWithAnIntegralAndEvents() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("EquationModel");
      model.set("text", "N' = N * (1 - integral(N(s), s, t - 2, t))\ninit N = 1");
      WorkflowNode managed = workflow.add("Manage", model).set("action", "harvest");
      managed.set("timing", "repeated").set("share", "0.2");
      cancel(workflow, workflow.add("Simulate", managed).set("times", "2e6"));
    }
  }

  @Test
  void stopsTheAgeSolver() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("PublishedModel").set("id", "age-allee-fertility");
      cancel(workflow, workflow.add("SolveAge", model).set("set", "r=4, w1=1").set("times", "1e6"));
    }
  }

  @Test
  void stopsAnEvaluation() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("EquationModel");
      model.set("text", "N' = integral(abs(sin(N(s) * s)), s, t - 20, t) - N\ninit N = 1");
      cancel(workflow, workflow.add("Evaluate", model).set("to", "5").set("points", 100_000));
    }
  }

  @Test
  void stopsABootstrap() throws Exception {
    StringBuilder records = new StringBuilder("stage,fate,offspring");
    for (int i = 0; i < 3000; i++) {
      int stage = i % 30;
      String fate = i % 7 == 0 ? "dead" : "s" + Math.min(29, stage + i / 30 % 3);
      records.append("\ns" + stage + "," + fate + "," + i % 11);
    }
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode table = TableCreator.add(workflow, records.toString());
      cancel(workflow, workflow.add("CensusModel", table).set("replicates", 100_000));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Stability", "PeriodicOrbit"})
  void stopsAnAnalysisOfStability(String name) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      cancel(workflow, workflow.add(name, ring(workflow)));
    }
  }

  @Test
  void stopsABifurcationAnalysisThatSeeksEquilibria() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode analysis = workflow.add("Bifurcation", ring(workflow)).set("parameter", "k");
      analysis.set("from", "0.1").set("to", "2");
      workflow.manager().executeAll();
      SECONDS.sleep(3);
      assertStops(workflow, analysis);
    }
  }

  @Test
  void stopsABifurcationAnalysisThatRunsForItsEnvelope() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model =
          AnalysesTest.model(workflow, "param r = 1\nN' = r * N * (1 - N(t - 1))\ninit N = 0.5");
      WorkflowNode analysis = workflow.add("Bifurcation", model).set("parameter", "r");
      cancel(workflow, analysis.set("from", "1.6").set("to", "2").set("runs", 10_000), 0.25);
    }
  }

  /** The node warns of the many eigenvalues, and then works on the one matrix for long. */
  @Test
  void stopsTheAnalysisOf2000Stages() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode analysis = workflow.add("MatrixAnalysis", DemographyTest.ages2000(workflow));
      CountDownLatch underWay = new CountDownLatch(1);
      analysis
          .container()
          .addNodeMessageListener(
              event -> {
                if (event.getMessage().getMessage().contains("2000 eigenvalues")) {
                  underWay.countDown();
                }
              });
      workflow.manager().executeAll();
      boolean started = underWay.await(1, MINUTES);
      SECONDS.sleep(1);
      assertStops(workflow, analysis);
      assertThat(started).as("began to work").isTrue();
    }
  }

  /** A ring of 100 competitors with delays, which has very many equilibria and no short cycle. */
  private static WorkflowNode ring(Workflow workflow) throws Exception {
    StringBuilder ring = new StringBuilder("param k = 0.3");
    for (int i = 0; i < 100; i++) {
      ring.append(
          "\nN%1$d' = N%1$d * (1 - N%1$d(t - 2) - k * N%2$d(t - 9))\ninit N%1$d = 1 + %1$d / 100"
              .formatted(i, (i + 1) % 100));
    }
    return AnalysesTest.model(workflow, ring.toString());
  }

  static void cancel(Workflow workflow, WorkflowNode node) throws InterruptedException {
    cancel(workflow, node, 0);
  }

  private static void cancel(Workflow workflow, WorkflowNode node, double after)
      throws InterruptedException {
    CountDownLatch underWay = new CountDownLatch(1);
    node.container()
        .addProgressListener(
            event -> {
              Double fraction = event.getNodeProgress().getProgress();
              if (fraction != null && fraction > after && fraction < 0.5) {
                underWay.countDown();
              }
            });
    workflow.manager().executeAll();
    boolean progressed = underWay.await(1, MINUTES);
    assertStops(workflow, node);
    assertThat(progressed).as("showed progress").isTrue();
  }

  private static void assertStops(Workflow workflow, WorkflowNode node)
      throws InterruptedException {
    workflow.manager().cancelExecution(node.container());
    assertThat(workflow.manager().waitWhileInExecution(1, SECONDS)).as("stopped").isTrue();
    assertThat(node.isReady()).isTrue();
    assertThat(node.output()).isNull();
    assertThat(node.message()).isEqualTo("Execution canceled");
  }
}
