package org.popdyn.knime.inside;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each run would take minutes. It is cancelled once KNIME has shown some progress. */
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
      cancel(workflow, workflow.add("Project", model).set("steps", 30_000_000));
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

  @Test
  void stopsTheAnalysisOf2000Stages() throws Exception {
    StringBuilder ages = new StringBuilder("age,survival,fertility");
    for (int age = 0; age < 2000; age++) {
      ages.append("\n" + age + ",0.995," + (age < 100 ? 0 : 0.01));
    }
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model =
          workflow.add("LifeTableModel", TableCreator.add(workflow, ages.toString()));
      workflow.execute();
      WorkflowNode analysis = workflow.add("MatrixAnalysis", model);
      long t0 = System.nanoTime();
      workflow.execute();
      double all = (System.nanoTime() - t0) / 1e6;
      System.out.println("TRIAL whole ms " + all + " " + analysis.message() + analysis.table(1));
      for (double f : new double[] {0.02, 0.1, 0.3, 0.6}) {
        workflow.manager().resetAndConfigureNode(analysis.container().getID());
        workflow.manager().executeAll();
        Thread.sleep((long) (all * f));
        t0 = System.nanoTime();
        workflow.manager().cancelExecution(analysis.container());
        workflow.manager().waitWhileInExecution(1, MINUTES);
        System.out.println("TRIAL " + f + " " + (System.nanoTime() - t0) / 1e6 + " " + analysis.isExecuted());
      }
    }
  }

  private static void cancel(Workflow workflow, WorkflowNode node) throws InterruptedException {
    CountDownLatch underWay = new CountDownLatch(1);
    node.container()
        .addProgressListener(
            event -> {
              Double fraction = event.getNodeProgress().getProgress();
              if (fraction != null && fraction > 0 && fraction < 0.5) {
                underWay.countDown();
              }
            });
    workflow.manager().executeAll();
    boolean progressed = underWay.await(1, MINUTES);
    workflow.manager().cancelExecution(node.container());

    assertThat(workflow.manager().waitWhileInExecution(1, SECONDS)).as("stopped").isTrue();
    assertThat(progressed).as("showed progress").isTrue();
    assertThat(node.isReady()).isTrue();
    assertThat(node.output()).isNull();
    assertThat(node.message()).isEqualTo("Execution canceled");
  }
}
