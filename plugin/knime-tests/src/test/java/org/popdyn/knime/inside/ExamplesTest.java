package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.popdyn.knime.tests.Built;

/** Whole workflows, both made anew and as an earlier release saved them. */
@ExtendWith(CleanLog.class)
class ExamplesTest {
  @ParameterizedTest
  @EnumSource
  void executesSavesAndReopensExecuted(Example example) throws Exception {
    Path folder = Built.IN_KNIME.resolve("saved").resolve(example.folderName());
    try (Workflow workflow = Workflow.create(folder)) {
      example.build(workflow);
      example.assertSameAsCommandLine(workflow.execute());
      workflow.save();
    }
    try (Workflow reopened = Workflow.open(Workflow.copy(folder))) {
      assertThat(reopened.nodes()).allMatch(node -> node.isExecuted() && node.message().isEmpty());
      example.assertSameAsCommandLine(reopened);
    }
  }

  @ParameterizedTest
  @EnumSource
  void knowsItsColumnsBeforeItRuns(Example example) throws Exception {
    try (Workflow workflow = example.create()) {
      assertThat(workflow.nodes()).allMatch(WorkflowNode::isReady);
      assertThat(example.solver(workflow).columns())
          .isEqualTo(example.commandLine().columns(Example.TABLE));
    }
  }

  /** The second run starts from the saved Model port, and the third from the saved settings. */
  @ParameterizedTest
  @EnumSource
  void theStoredWorkflowOpensExecutedAndGivesItsNumbersAgain(Example example) throws Exception {
    try (Workflow workflow = example.openStored()) {
      assertThat(workflow.nodes()).allMatch(WorkflowNode::isExecuted);
      WorkflowNode solver = example.solver(workflow);
      List<Double> stored = cells(solver);

      workflow.manager().resetAndConfigureNode(solver.container().getID());
      example.assertSameAsCommandLine(workflow.execute());
      workflow.manager().resetAndConfigureAll();
      example.assertSameAsCommandLine(workflow.execute());

      // A better solver may change the last digits.
      assertThat(cells(solver))
          .zipSatisfy(
              stored, (now, then) -> assertThat(now).isCloseTo(then, withinPercentage(1e-3)));
    }
  }

  @Test
  void everyStoredWorkflowIsAnExample() throws Exception {
    try (Stream<Path> stored = Files.list(Example.STORED)) {
      assertThat(stored.filter(Files::isDirectory).map(folder -> folder.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(
              Stream.of(Example.values()).map(Example::folderName).toList());
    }
  }

  @Test
  void theTypedIguanaMatrixGivesTheAdultsOfThePublishedModel() throws Exception {
    try (Workflow workflow = Example.MATRIX_PROJECTION.create()) {
      List<Double> in2017 = workflow.execute().node("Matrix Projection").rows().get(17);
      assertThat(in2017.get(3) + in2017.get(4)).isCloseTo(61.7677040309, withinPercentage(1e-8));
    }
  }

  private static List<Double> cells(WorkflowNode node) {
    return node.rows().stream().flatMap(List::stream).toList();
  }
}
