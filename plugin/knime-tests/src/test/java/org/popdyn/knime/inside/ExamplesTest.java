package org.popdyn.knime.inside;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
      assertThat(reopened.nodes()).allMatch(WorkflowNode::isExecuted);
      assertThat(reopened.nodes()).extracting(WorkflowNode::message).containsOnly("");
      example.assertSameAsCommandLine(reopened);
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EXCLUDE,
      names = {"ALLIGATOR_NESTING", "IGUANA_THREATS"})
  void knowsItsColumnsBeforeItRuns(Example example) throws Exception {
    try (Workflow workflow = example.create()) {
      assertThat(workflow.nodes()).allMatch(WorkflowNode::isReady);
      for (Step solver : example.solvers()) {
        assertThat(solver.in(workflow).columns())
            .isEqualTo(example.commandLine().columns(solver.file()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"ALLIGATOR_NESTING, TSD Nesting", "IGUANA_THREATS, Management Actions"})
  void columnsThatRowsDecideAreKnownOnceTheRowsAreRead(Example example, String reader)
      throws Exception {
    try (Workflow workflow = example.create()) {
      Step solver = example.solvers().get(0);
      assertThat(solver.in(workflow).port().getPortObjectSpec()).isNull();
      workflow.manager().executeUpToHere(workflow.node(reader).container().getID());
      assertThat(workflow.manager().waitWhileInExecution(1, MINUTES)).isTrue();
      assertThat(solver.in(workflow).isReady()).isTrue();
      assertThat(solver.in(workflow).columns())
          .isEqualTo(example.commandLine().columns(solver.file()));
    }
  }

  /** The second run starts from the saved Model port, and the third from the saved settings. */
  @ParameterizedTest
  @EnumSource
  void theStoredWorkflowOpensExecutedAndGivesItsNumbersAgain(Example example) throws Exception {
    try (Workflow workflow = example.openStored()) {
      assertThat(workflow.nodes()).allMatch(WorkflowNode::isExecuted);
      List<Double> stored = cells(example, workflow);

      for (Step solver : example.solvers()) {
        workflow.manager().resetAndConfigureNode(solver.in(workflow).container().getID());
      }
      assertClose(cells(example, workflow.execute()), stored);

      workflow.manager().resetAndConfigureAll();
      example.assertSameAsCommandLine(workflow.execute());
      assertClose(cells(example, workflow), stored);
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
  void everyNodeIsInAStoredWorkflow() throws Exception {
    Set<String> factories = new HashSet<>();
    for (Example example : Example.values()) {
      try (Workflow workflow = example.openStored()) {
        workflow.popDynNodes().forEach(node -> factories.add(node.factory()));
      }
    }
    assertThat(RepositoryTest.nodes())
        .allMatch(node -> factories.contains(Workflow.FACTORIES + node + "NodeFactory"));
  }

  @Test
  void theTypedIguanaMatrixGivesTheAdultsOfThePublishedModel() throws Exception {
    try (Workflow workflow = Example.MATRIX_PROJECTION.create()) {
      List<Double> in2017 = workflow.execute().node("Matrix Projection").rows().get(17);
      assertThat(in2017.get(3) + in2017.get(4)).isCloseTo(61.7677040309, withinPercentage(1e-8));
    }
  }

  /** A better solver, or equations that a node now words otherwise, may change the last digits. */
  private static void assertClose(List<Double> cells, List<Double> stored) {
    assertThat(cells)
        .zipSatisfy(stored, (now, then) -> assertThat(now).isCloseTo(then, withinPercentage(1e-3)));
  }

  private static List<Double> cells(Example example, Workflow workflow) {
    return example.solvers().stream()
        .flatMap(solver -> solver.in(workflow).rows().stream())
        .flatMap(List::stream)
        .toList();
  }
}
