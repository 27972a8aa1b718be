package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.workflow.NodeMessage;

/** What the user reads on a node that has been given bad or doubtful input. */
class MessagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "stage,a,b;a,0,2;b,-0.3,0.5 | 'Row1'.*-0.3",
        "stage,a,b;a,0,Infinity;b,0.3,0.5 | 'Row0', column 'b'",
        "stage,a,b,c;a,0,2,1;b,0.3,0.5,0 | square"
      })
  void aBadMatrixNamesItsFault(String rows, String message) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode table = TableCreator.add(workflow, rows.replace(';', '\n'));
      assertFails(workflow, workflow.add("MatrixModel", table), message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "param rate = 1;N' = rte * N;init N = 1 | Line 2, column 6.*'rte'.*'rate'",
        "N' = (1 - N;init N = 1 | Line 1, column 6.*bracket",
        "N' = -N(t + 1);init N = 1 | Line 1, column 7.*future"
      })
  void badModelTextShowsBeforeTheNodeRuns(String lines, String message) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("EquationModel").set("text", lines.replace(';', '\n'));
      assertThat(model.isReady()).isFalse();
      assertFails(workflow, model, message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "y' = y^2;init y = 1 | 'y'.* 1",
        "next y = y / 2;init y = 1 | Use Matrix Projection"
      })
  void aSimulationThatCannotRunSaysWhy(String lines, String message) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("EquationModel").set("text", lines.replace(';', '\n'));
      assertFails(workflow, workflow.add("Simulate", model), message);
    }
  }

  @Test
  void aNegativeRateNamesItsAgeAndTime() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("EquationModel");
      model.set("text", "population n to age 5\nbirth n = 1\ndeath n = 3 - t\ninit n = 1");
      assertFails(workflow, workflow.add("SolveAge", model), "death rate.*age.*time");
    }
  }

  @Test
  void textAmongTheRatesIsNamed() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode table =
          TableCreator.add(
              workflow,
              "stage,a,b\na,0,2\nb,0.3,high",
              List.of(StringCell.TYPE, DoubleCell.TYPE, StringCell.TYPE));
      assertFails(workflow, workflow.add("MatrixModel", table), "'Row1', column 'b'.*'high'");
    }
  }

  @Test
  void aWarningSurvivesReopeningAndEndsWithItsCause() throws Exception {
    Workflow workflow = Example.MATRIX_PROJECTION.create();
    String warning;
    try (workflow) {
      WorkflowNode project = workflow.node("Matrix Projection").set("initial", "");
      workflow.execute().save();
      assertThat(project.container().getNodeMessage().getMessageType())
          .isEqualTo(NodeMessage.Type.WARNING);
      warning = project.message();
      assertThat(warning).contains("start");
    }
    try (Workflow reopened = Workflow.open(workflow.folder())) {
      WorkflowNode project = reopened.node("Matrix Projection");
      assertThat(project.message()).isEqualTo(warning);
      project.set("initial", "1, 2, 3, 4");
      reopened.execute();
      assertThat(project.message()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "NestingModel | from,to,death,fertility;0,3,0.3,0;5,,0.1,1 | 'Row1'",
        "AgeModel | from,to,death,fertility;0,3,0.3,0;2,5,0.1,1 | 'Row0'.*overlap",
        "HuntingModel | year,h;2000,0.1;2001,;2002,0.2 | 'Row1'",
        "HuntingModel | date,h;2001-01-01,0.1;2000-01-01,0.2 | 'Row1'"
      })
  void aBadTableOfABuilderNamesItsRow(String node, String rows, String message) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode table = TableCreator.add(workflow, rows.replace(';', '\n'));
      assertFails(workflow, workflow.add(node, table), message);
    }
  }

  @Test
  void aSeriesThatEndsTooSoonIsNamed() throws Exception {
    try (Workflow workflow = Example.RAINFALL_CYCLES.create()) {
      workflow.node("Set Parameters").set("series-after", "none");
      assertFails(workflow, workflow.node("ODE/DDE Simulation"), "'rain'");
    }
  }

  @Test
  void inconsistentJuvenilesGiveAWarning() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("NestingModel").set("ages", "two").set("init", "given");
      model.set("juveniles", "9, 9, 9, 9");
      workflow.execute();
      assertWarns(model, "survivors");
    }
  }

  @Test
  void aPopulationThatTurnsNegativeGivesAWarning() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("EquationModel").set("text", "N' = -2\ninit N = 7");
      WorkflowNode simulate = workflow.add("Simulate", model);
      workflow.execute();
      assertWarns(simulate, "'N'.*3.5");
    }
  }

  @Test
  void anUndefinedValueGivesAWarningInTheCurveAndInItsPlot() throws Exception {
    try (Workflow workflow = Example.COBWEB_DIAGRAM.create()) {
      WorkflowNode curve = workflow.node("Evaluate Expression").set("expressions", "y = N / N");
      workflow.execute();
      assertWarns(curve, "'y'");
      assertWarns(workflow.node("Phase Plot"), "'y'");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stage,young,adult;young,0,2;adult,0.5,1.2 | adult.*1\\.2",
        "stage,young,adult;young,0,2;adult,0.5,1 | adult.*never die"
      })
  void doubtfulSurvivalNamesItsStage(String rows, String message) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode table = TableCreator.add(workflow, rows.replace(';', '\n'));
      WorkflowNode analysis = workflow.add("MatrixAnalysis", workflow.add("MatrixModel", table));
      workflow.execute();
      assertWarns(analysis, message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MatrixModel | stage,a,b,c;a,0,0.3,0;b,0,0,0.5;c,40,0,0.8 | transposed",
        "CensusModel | stage,fate,offspring;a,a,1;a,dead,2;a,,1 | fate"
      })
  void aDoubtfulTableGivesAModelAndAWarning(String node, String rows, String message)
      throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add(node, TableCreator.add(workflow, rows.replace(';', '\n')));
      workflow.execute();
      assertWarns(model, message);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"MatrixAnalysis", "Ltre", "Project"})
  void aBadMatrixOfABatchIsNamedAndStopsNothing(String name) throws Exception {
    String rows = "matrix,from_stage,to_stage,rate\nnorth,a,a,0.9\nwest,a,a,-1\nsouth,a,a,0.8";
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode sites = workflow.add("MatrixModel", TableCreator.add(workflow, rows));
      WorkflowNode node = workflow.add(name, sites);
      workflow.execute();
      assertWarns(node, "'west'");
      assertThat(node.table(1).get("matrix")).contains("north", "south");
    }
  }

  @Test
  void aLifeCyclePlotNeedsOneInputAndNotBoth() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode plot = workflow.add("PlotLifeCycle");
      assertFails(workflow, plot, "nothing to draw");

      WorkflowNode cells = TableCreator.add(workflow, "from_stage,to_stage,rate\na,b,0.5\nb,a,3");
      workflow.connect(cells, plot, 2);
      workflow.execute();
      workflow.connect(workflow.add("MatrixModel", cells), plot, 1);
      assertFails(workflow, plot, "not both");
    }
  }

  static void assertWarns(WorkflowNode node, String message) {
    assertThat(node.container().getNodeMessage().getMessageType())
        .isEqualTo(NodeMessage.Type.WARNING);
    assertThat(node.message()).containsPattern(message);
  }

  static void assertFails(Workflow workflow, WorkflowNode node, String message) {
    assertThat(workflow.manager().executeAllAndWaitUntilDone()).isFalse();
    assertThat(node.output()).isNull();
    assertThat(node.message()).containsPattern(message).doesNotContain("Exception", "null");
  }
}
