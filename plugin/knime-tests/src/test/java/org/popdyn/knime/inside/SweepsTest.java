package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popdyn.knime.inside.MessagesTest.assertFails;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.node.workflow.FlowVariable;

/** Sweeps and their plots in workflows. */
class SweepsTest {
  private static final String RICKER =
      "param r = 2, s = 0\nnext x = s * x + x * exp(r - x)\ninit x = 0.5";

  private static final String LOOP_START =
      "org.knime.base.node.meta.looper.variable.start.LoopStartVariable3NodeFactory";
  private static final String LOOP_END =
      "org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory";

  private static WorkflowNode sweep(Workflow workflow) throws Exception {
    return workflow
        .add("Sweep", AnalysesTest.model(workflow, RICKER))
        .set("x", "r=1.1:3.6:7")
        .set("y", "s=0.01:0.5:5:log")
        .set("to", "3");
  }

  @Test
  @ExtendWith(CleanLog.class)
  void shardsThatConcatenateHasJoinedGiveTheTableAndTheMapOfOneRun() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      workflow.define(new FlowVariable("part", "2/2"));
      WorkflowNode whole = sweep(workflow);
      WorkflowNode joined =
          workflow.addByFactory(
              Step.CONCATENATE,
              sweep(workflow).set("shard", "1/2"),
              sweep(workflow).bind("shard", "part"));
      WorkflowNode map = workflow.add("PlotRegimes", whole);
      WorkflowNode joinedMap = workflow.add("PlotRegimes", joined);
      workflow.execute();
      assertThat(whole.table(1).get("regime")).hasSize(35).contains("equilibrium", "cycle");
      assertThat(joined.table(1)).isEqualTo(whole.table(1));
      assertThat(joinedMap.png()).isEqualTo(map.png());
    }
  }

  @Test
  @ExtendWith(CleanLog.class)
  void aLoopOverATableOfShardsGivesTheTableOfOneRun() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode whole = sweep(workflow);
      WorkflowNode start =
          workflow.addByFactory(LOOP_START, TableCreator.add(workflow, "shard\n1/3\n2/3\n3/3"));
      // Until the loop starts, its variable has this value.
      start.set("default_value_string", "1/3");
      WorkflowNode part = sweep(workflow);
      workflow.connect(start, part, 0);
      WorkflowNode end = workflow.addByFactory(LOOP_END, part.bind("shard", "shard"));
      workflow.execute();
      assertThat(end.table(1)).containsAllEntriesOf(whole.table(1));
    }
  }

  @ParameterizedTest
  @CsvSource({"PlotBifurcation, 1, Regime Map", "PlotRegimes, 3, output 'regimes'"})
  void aPlotOnTheWrongPortSaysSoBeforeItRuns(String name, int port, String message)
      throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode plot = workflow.add(name);
      workflow.connect(sweep(workflow), port, plot, 1);
      assertThat(plot.isReady()).isFalse();
      assertFails(workflow, plot, message);
    }
  }

  @Test
  void anOrbitDiagramThatALargeSweepLeftEmptyIsExplained() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode plot = workflow.add("PlotBifurcation");
      workflow.connect(sweep(workflow).set("attractor-points", 10), 2, plot, 1);
      assertFails(workflow, plot, "leaves it empty");
    }
  }

  @Test
  void aBifurcationPlotThatWasSavedWithThreeInputsTakesAnOrbitDiagram() throws Exception {
    try (Workflow workflow = Example.ALLEE_COLLAPSE.openStored()) {
      WorkflowNode plot = workflow.node(5);
      byte[] before = plot.png();
      String dots = "effort,regime,N\n0.5,equilibrium,870\n1.2,extinct,0";
      workflow.connect(TableCreator.add(workflow, dots), plot, 4);
      workflow.execute();
      assertThat(plot.message()).isEmpty();
      assertThat(plot.png()).isNotEqualTo(before);
    }
  }
}
