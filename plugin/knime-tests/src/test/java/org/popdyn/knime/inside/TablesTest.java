package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;

/** KNIME's tables on their way into and out of the nodes. */
@ExtendWith(CleanLog.class)
class TablesTest {
  @Test
  void readsNumbersOfEveryType() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode table =
          TableCreator.add(
              workflow,
              "stage,a,b,c\na,0,2,5\nb,1,0,0\nc,0,1,0.5",
              List.of(StringCell.TYPE, IntCell.TYPE, LongCell.TYPE, DoubleCell.TYPE));
      WorkflowNode project = workflow.add("Project", workflow.add("MatrixModel", table));
      project.set("steps", 1).set("initial", "1, 10, 100");
      workflow.execute();
      assertThat(project.rows().get(1)).containsExactly(1.0, 520.0, 1.0, 60.0, 581.0);
    }
  }

  @Test
  void stagesThatAreCellValuesStayUnknownUntilTheTableIsRead() throws Exception {
    Workflow workflow = Workflow.create();
    try (workflow) {
      WorkflowNode table =
          TableCreator.add(
              workflow,
              "from_stage,to_stage,rate\nyoung,adult,0.5\nadult,young,8",
              List.of(StringCell.TYPE, StringCell.TYPE, DoubleCell.TYPE));
      WorkflowNode model = workflow.add("MatrixModel", table);
      WorkflowNode project = workflow.add("Project", model).set("initial", "adult=1");
      workflow.add("PlotSeries", project).set("y", "adult");
      assertThat(project.isReady()).isTrue();
      assertThat(project.port().getPortObjectSpec()).isNull();
      workflow.save();
    }
    try (Workflow reopened = Workflow.open(workflow.folder())) {
      WorkflowNode project = reopened.execute().node("Matrix Projection");
      assertThat(project.columns()).containsExactly("time", "young", "adult", "total");
      assertThat(project.rows().get(2)).containsExactly(2.0, 0.0, 4.0, 4.0);
    }
  }

  @Test
  void optionalTablesAreUsedWhenConnected() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("EquationModel");
      model.set("text", "param r = 1\nnext x = r * x\ninit x = 1");
      WorkflowNode values = TableCreator.add(workflow, "parameter,value\nr,3");
      WorkflowNode state = TableCreator.add(workflow, "state,value\nx,5");
      WorkflowNode project =
          workflow.add("Project", workflow.add("SetParameters", model, values, state));
      WorkflowNode counts =
          TableCreator.add(workflow, "time,x\n1,12", List.of(IntCell.TYPE, IntCell.TYPE));
      WorkflowNode plain = workflow.add("PlotSeries", project.set("steps", 2));
      WorkflowNode observed = workflow.add("PlotSeries", project, counts);
      workflow.execute();
      assertThat(project.rows().get(2)).containsExactly(2.0, 45.0, 45.0);
      assertThat(observed.png()).isNotEqualTo(plain.png());
    }
  }

  @Test
  void whatIsNotANumberBecomesAMissingCellWithAWarning() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("EquationModel");
      model.set("text", "x' = 1\ninit x = 0\noutput ratio = x / x");
      WorkflowNode simulate = workflow.add("Simulate", model).set("times", "0, 1");
      WorkflowNode plot = workflow.add("PlotSeries", simulate);
      workflow.execute();
      assertThat(simulate.rows().get(0)).isEqualTo(Arrays.asList(0.0, 0.0, null));
      assertThat(simulate.message()).contains("'ratio'");
      assertThat(plot.message()).contains("'ratio'");
      assertThat((BufferedDataTable) simulate.output())
          .extracting(row -> row.getKey().getString())
          .containsExactly("Row0", "Row1");
    }
  }
}
