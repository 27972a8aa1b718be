package org.popdyn.knime.inside;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
      example.assertAnnotated(reopened);
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EXCLUDE,
      names = {
        "ALLIGATOR_NESTING",
        "IGUANA_THREATS",
        "PLANT_CENSUS",
        "DEER_HARVEST",
        "LIZARD_AGES",
        "PLANT_SCENARIOS",
        "FITTED_HARVEST",
        "STUDY_IGUANA",
        "STUDY_ALLIGATOR",
        "STUDY_USHER"
      })
  void knowsItsColumnsBeforeItRuns(Example example) throws Exception {
    try (Workflow workflow = example.create()) {
      assertThat(workflow.nodes()).allMatch(WorkflowNode::isReady);
      example.assertSameColumnsAsCommandLine(workflow);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ALLIGATOR_NESTING, TSD Nesting, ODE/DDE Simulation",
    "IGUANA_THREATS, Management Actions, ODE/DDE Simulation",
    "PLANT_CENSUS, Matrix from Census, Matrix Projection",
    "DEER_HARVEST, Leslie/Usher Builder, Matrix Projection"
  })
  void columnsThatRowsDecideAreKnownOnceTheRowsAreRead(
      Example example, String reader, String solver) throws Exception {
    try (Workflow workflow = example.create()) {
      assertThat(workflow.node(solver).port().getPortObjectSpec()).isNull();
      workflow.manager().executeUpToHere(workflow.node(reader).container().getID());
      assertThat(workflow.manager().waitWhileInExecution(1, MINUTES)).isTrue();
      assertThat(workflow.node(solver).isReady()).isTrue();
      example.assertSameColumnsAsCommandLine(workflow);
    }
  }

  /** The second run starts from the saved Model port, and the third from the saved settings. */
  @ParameterizedTest
  @EnumSource
  void theStoredWorkflowOpensExecutedAndGivesItsNumbersAgain(Example example) throws Exception {
    try (Workflow workflow = example.openStored()) {
      assertThat(workflow.nodes()).allMatch(WorkflowNode::isExecuted);
      var stored = cells(example, workflow);

      for (Step.Output table : example.tables()) {
        workflow.manager().resetAndConfigureNode(table.step().in(workflow).container().getID());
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
  void theTypedIguanaMatrixGivesTheAdultsOfThePublishedModel() throws Exception {
    try (Workflow workflow = Example.MATRIX_PROJECTION.create()) {
      List<Double> in2017 = workflow.execute().node("Matrix Projection").rows().get(17);
      assertThat(in2017.get(3) + in2017.get(4)).isCloseTo(61.7677040309, withinPercentage(1e-8));
    }
  }

  /** A later release may add columns, word its notes otherwise, and err less. */
  private static void assertClose(
      List<Map<String, List<@Nullable Object>>> tables,
      List<Map<String, List<@Nullable Object>>> stored) {
    for (int i = 0; i < stored.size(); i++) {
      for (var column : stored.get(i).entrySet()) {
        if (!List.of("note", "problem", "summary", "evaluated_at", "estimated_error", "error")
            .contains(column.getKey())) {
          // The trivial multiplier's growth rate is 0 but for the solver's error.
          double floor = column.getKey().equals("growth_rate") ? 1e-9 : 1e-14;
          assertThat(tables.get(i).get(column.getKey()))
              .as(column.getKey())
              .zipSatisfy(column.getValue(), (now, then) -> assertCellClose(now, then, floor));
        }
      }
    }
  }

  /** A better solver, or equations that a node now words otherwise, may change the last digits. */
  private static void assertCellClose(@Nullable Object now, @Nullable Object then, double floor) {
    if (now instanceof Double value && then instanceof Double stored) {
      assertThat(value).isCloseTo(stored, within(1e-5 * Math.abs(stored) + floor));
    } else {
      assertThat(now).isEqualTo(then);
    }
  }

  private static List<Map<String, List<@Nullable Object>>> cells(
      Example example, Workflow workflow) {
    return example.tables().stream()
        .filter(table -> !table.followsTheSolver())
        .map(table -> table.step().in(workflow).table(table.port()))
        .toList();
  }
}
