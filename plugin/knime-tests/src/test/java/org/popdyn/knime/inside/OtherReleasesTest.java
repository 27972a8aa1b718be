package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.node.NotConfigurableException;

/** Workflows whose saved settings are not those that this release would write. */
class OtherReleasesTest {
  @Test
  void aSettingThatIsNewerThanTheWorkflowTakesItsDefault() throws Exception {
    Path folder = savedWith("<entry key=\"tolerance\"[^>]*>", "");
    try (Workflow workflow = Workflow.open(folder)) {
      Example.DELAY_SIMULATION.assertSameAsCommandLine(workflow.execute());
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
