package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.event.ActionEvent;
import java.util.List;
import java.util.concurrent.Callable;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.osgi.framework.Bundle;

@ExtendWith(CleanLog.class)
class DialogsTest {
  @BeforeEach
  void requireAScreen() {
    Screen.require();
  }

  @ParameterizedTest
  @MethodSource("org.popdyn.knime.inside.RepositoryTest#nodes")
  void opensWithNothingConnectedAndSavesTheDefaults(String name) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      assertThatOkChangesNothing(workflow.add(name), "new");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PublishedModel, id, usher-two-adult",
    "PublishedModel, id, allee-leslie-2",
    "MatrixModel, role, seasons",
    "CensusModel, share-by, fruits",
    "Project, several, cycle",
    "Bifurcation, second, K",
    "PlotBifurcation, kind, curves",
    "PlotRegimes, colour, lyapunov"
  })
  void savesTheSettingsThatAChoiceBringsOutUnchanged(String name, String key, String value)
      throws Exception {
    try (Workflow workflow = Workflow.create()) {
      assertThatOkChangesNothing(workflow.add(name).set(key, value), "with " + value);
    }
  }

  @ParameterizedTest
  @EnumSource
  void loadsTheSavedSettingsAndSavesThemUnchanged(Example example) throws Exception {
    try (Workflow workflow = example.create()) {
      for (WorkflowNode node : workflow.popDynNodes()) {
        assertThatOkChangesNothing(node, example.folderName() + " " + node.number());
      }
      example.assertSameAsCommandLine(workflow.execute());
    }
  }

  /** Otherwise KNIME would offer to reset the node whenever its dialog is closed with OK. */
  @ParameterizedTest
  @EnumSource
  void anUntouchedDialogLeavesItsNodeExecuted(Example example) throws Exception {
    try (Workflow workflow = example.create().execute()) {
      for (WorkflowNode node : workflow.popDynNodes()) {
        try (OpenDialog dialog = OpenDialog.of(node)) {
          Screen.photograph(
              dialog.unfold(), "all of " + example.folderName() + " " + node.number());
          assertThat(node.container().areDialogAndNodeSettingsEqual()).as(node.name()).isTrue();
          dialog.press("OK");
        }
      }
      assertThat(workflow.nodes()).allMatch(WorkflowNode::isExecuted);
    }
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "MatrixModel, layout, wide",
        "EquationModel, text, λ' = -λ",
        "PublishedModel, id, iguana-hunting-const",
        "SetParameters, set, r=2",
        "Project, steps, 12",
        "Simulate, to, 12.5",
        "PlotSeries, title, Iguanas",
        "NestingModel, cool-capacity, 0.5",
        "HuntingModel, mating, geometric",
        "HabitatModel, start, 2000-01-01",
        "HybridModel, interbreeding, 0.25",
        "SetParameters, calendar, years",
        "Manage, set, r=2",
        "Evaluate, expressions, N' / N",
        "PlotPhase, kind, plane",
        "LifeTableModel, density, beverton-holt",
        "CensusModel, group-by, year",
        "MatrixAnalysis, initial, adult=20",
        "Ltre, design, factorial",
        "PlotLifeCycle, kind, graph",
        "AgeModel, death, 0.1 + 0.01 * age",
        "SolveAge, ages, 2.5",
        "LeslieModel, rates, frozen",
        "PlotAge, kind, heat",
        "Stability, roots, 4",
        "PeriodicOrbit, period, 12",
        "Bifurcation, parameter, effort",
        "Bifurcation, second-to, 2.5",
        "PlotSpectrum, boundary, axis",
        "PlotBifurcation, labels, kinds",
        "PlotSeries, show, extinction",
        "PlotRegimes, x-scale, linear",
        "Sweep, quantity, adults",
        "Fit, scale, log",
        "SolveTarget, target, 1.5",
        "Sensitivity, method, morris",
        "Viability, runs, 200",
        "CountViability, threshold, 2.5"
      })
  void okSavesAnEditAndCancelDropsIt(String name, String key, String value) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode node = workflow.add(name);
      NodeSettings before = node.settings();
      try (OpenDialog dialog = OpenDialog.of(node)) {
        dialog.enter(key, value);
        dialog.press("Cancel");
      }
      assertThat((Object) node.settings()).isEqualTo(before);
      try (OpenDialog dialog = OpenDialog.of(node)) {
        dialog.enter(key, value);
        dialog.press("OK");
      }
      assertThat(node.settings().getEntry(key).toStringValue()).isEqualTo(value);
    }
  }

  @Test
  void refusesAValueThatIsNoNumber() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode project = workflow.add("Project");
      try (OpenDialog dialog = OpenDialog.of(project)) {
        dialog.enter("steps", "many");
        assertThatThrownBy(project.container()::applySettingsFromDialog)
            .isInstanceOf(InvalidSettingsException.class)
            .hasMessageContainingAll("Steps", "many");
        Screen.photograph(dialog.window(), "refused " + project.name());
      }
      assertThat(project.settings().getInt("steps")).isEqualTo(50);
    }
  }

  /** KNIME's snippet nodes use another version of our editor's library, which shares its keys. */
  @Test
  void theEditorAndKnimesOwnBothTakeKeys() throws Exception {
    Bundle library = Platform.getBundle("com.fifesoft.rsyntaxtextarea");
    assumeTrue(library != null, "This KNIME has no editor of its own.");
    Class<?> editor = library.loadClass("org.fife.ui.rsyntaxtextarea.RSyntaxTextArea");
    Callable<JTextArea> knimes = () -> (JTextArea) editor.getConstructor().newInstance();
    JTextArea before = Screen.onSwingThread(knimes);
    try (Workflow workflow = Workflow.create();
        OpenDialog dialog = OpenDialog.of(workflow.add("EquationModel"))) {
      JTextArea ours =
          Screen.all(dialog.window(), JTextArea.class).stream()
              .filter(JTextArea::isEditable)
              .findFirst()
              .orElseThrow();
      for (JTextArea area : List.of(before, ours, Screen.onSwingThread(knimes))) {
        assertThat(Screen.onSwingThread(() -> typeALine(area))).isEqualTo("x\n");
      }
    }
  }

  private static String typeALine(JTextArea area) {
    area.setText("");
    area.getKeymap().getDefaultAction().actionPerformed(new ActionEvent(area, 0, "x"));
    area.getActionForKeyStroke(KeyStroke.getKeyStroke("ENTER"))
        .actionPerformed(new ActionEvent(area, 0, "\n"));
    return area.getText();
  }

  private static void assertThatOkChangesNothing(WorkflowNode node, String where) throws Exception {
    NodeSettings before = node.settings();
    try (OpenDialog dialog = OpenDialog.of(node)) {
      Screen.photograph(dialog.window(), where + " " + node.name());
      Screen.photograph(dialog.unfold(), where + " " + node.name() + " advanced");
      Screen.showTab(dialog.window(), "Flow Variables");
      Screen.photograph(dialog.window(), where + " " + node.name() + " variables");
      dialog.press("OK");
    }
    assertThat((Object) node.settings()).as(node.name()).isEqualTo(before);
  }
}
