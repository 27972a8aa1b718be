package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.node.NotConfigurableException;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;

/** Workflows whose saved settings are not those that this release would write. */
class OtherReleasesTest {
  @Test
  void aSettingThatIsNewerThanTheWorkflowTakesItsDefault() throws Exception {
    Path folder = savedWith("<entry key=\"tolerance\"[^>]*>", "");
    try (Workflow workflow = Workflow.open(folder)) {
      Example.DELAY_SIMULATION.assertSameAsCommandLine(workflow.execute());
    }
  }

  @Test
  void setParametersSavedWithThreeInputsKeepsItsWiresAndTakesAHistory() throws Exception {
    Workflow workflow = Example.PARAMETER_TABLES.openStored();
    try (workflow) {
      WorkflowNode node = workflow.node("Set Parameters");
      assertThat(node.container().getNrInPorts()).as("with the port for variables").isEqualTo(6);
      assertThat(workflow.manager().getIncomingConnectionsFor(node.container().getID()))
          .extracting(wire -> wire.getSource().getIndex() + " to " + wire.getDestPort())
          .containsExactlyInAnyOrder("1 to 1", "2 to 2", "3 to 3");
      workflow.connect(TableCreator.add(workflow, "time,N\n-3,125\n0,125"), node, 5);
      workflow.execute().save();
    }
    try (Workflow reopened = Workflow.open(workflow.folder())) {
      // While the delay reaches into the history, N' = 0.5 N (1 - 125 / 250), from N = 35.
      assertThat(reopened.node("ODE/DDE Simulation").rows().get(4).get(1))
          .isCloseTo(35 * Math.exp(0.25 * 2), withinPercentage(1e-3));
    }
  }

  /** KNIME would run the node with its defaults, which here are another model. */
  @ParameterizedTest
  @CsvSource({
    "iguana-hunting-logistic-delay, not-yet-written",
    "key=\"lagged\", key=\"not-yet-written\"",
    "(format_Internals\" type=\"xint\" value=\")1, $1999"
  })
  void aNodeFromALaterReleaseKeepsItsSettingsAndDoesNotRun(String now, String later)
      throws Exception {
    Path folder = savedWith(now, later);
    for (int opening = 0; opening < 2; opening++) {
      try (Workflow workflow = new Workflow(Workflow.load(folder).getWorkflowManager(), folder)) {
        WorkflowNode model = workflow.node("Published Model");
        workflow.manager().executeAllAndWaitUntilDone();
        assertThat(model.isExecuted()).isFalse();
        assertThat(model.message()).containsIgnoringCase("update PopDyn");
        assertThatThrownBy(model.container()::getDialogPaneWithSettings)
            .isInstanceOf(NotConfigurableException.class);
        model.container().setDirty();
        workflow.save();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Matrix Model (#2)/port_1/object/portobject.zip, model.pop",
    "Matrix Model (#2)/port_1/spec/spec.zip, spec.txt"
  })
  void aPortOfALaterFormatIsRefusedAndCanBeMadeAgain(String archive, String entry)
      throws Exception {
    Path folder = Workflow.copy(Example.STORED.resolve(Example.MATRIX_PROJECTION.folderName()));
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve(archive))) {
      Files.writeString(
          zip.getPath(entry), Files.readString(zip.getPath(entry)).replaceFirst("1", "999"));
    }
    WorkflowLoadResult result = Workflow.load(folder);
    try (Workflow workflow = new Workflow(result.getWorkflowManager(), folder)) {
      assertThat(result.toString()).contains("Update PopDyn");
      assertThat(workflow.node("Matrix Model").isExecuted()).isFalse();
      Example.MATRIX_PROJECTION.assertSameAsCommandLine(workflow.execute());
    }
  }

  /** Saves the delay simulation without running it, and changes the text of its settings. */
  private static Path savedWith(String pattern, String replacement) throws Exception {
    Workflow workflow = Example.DELAY_SIMULATION.create();
    try (workflow) {
      workflow.save();
    }
    boolean changed = false;
    try (Stream<Path> tree = Files.walk(workflow.folder())) {
      for (Path file : tree.filter(f -> f.endsWith("settings.xml")).toList()) {
        String before = Files.readString(file);
        Files.writeString(file, before.replaceAll(pattern, replacement));
        changed |= !Files.readString(file).equals(before);
      }
    }
    assertThat(changed).isTrue();
    return workflow.folder();
  }
}
