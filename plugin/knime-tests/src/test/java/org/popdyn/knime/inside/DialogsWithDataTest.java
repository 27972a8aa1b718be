package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Window;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType;

/** Dialogs that are given the content of their inputs. */
@ExtendWith(CleanLog.class)
class DialogsWithDataTest {
  private static final String TABLE =
      "to_stage,<html><b>young,adult\n<html><b>young,0,3\nadult,0.25,0.8\n";

  @BeforeEach
  void requireAScreen() {
    Screen.require();
  }

  private static List<String> texts(Window window) {
    return Stream.concat(
            Screen.all(window, JTextComponent.class).stream().map(JTextComponent::getText),
            Screen.all(window, JCheckBox.class).stream().map(JCheckBox::getText))
        .toList();
  }

  private static void awaitText(OpenDialog dialog, String part) throws Exception {
    Screen.await(() -> texts(dialog.window()).stream().anyMatch(text -> text.contains(part)));
  }

  @ParameterizedTest
  @CsvSource({
    "MatrixModel, true",
    "Manage, true",
    "Fit, true",
    "HabitatModel, false",
    "Simulate, false",
    "PlotSeries, false"
  })
  void knimeOffersToRunUpstreamOnlyWhereThatIsOfUse(String name, boolean offers) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      assertThat(workflow.add(name).container().hasDataAwareDialogPane()).isEqualTo(offers);
    }
  }

  @Test
  void previewsTheMatrixOnceItsTableIsExecuted() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode matrix = workflow.add("MatrixModel", TableCreator.add(workflow, TABLE));
      try (OpenDialog dialog = OpenDialog.of(matrix)) {
        awaitText(dialog, "Execute the node that gives it");
        dialog.press("Cancel");
      }
      workflow.execute();
      try (OpenDialog dialog = OpenDialog.of(matrix)) {
        awaitText(dialog, "A matrix model.");
        Screen.photograph(dialog.window(), "preview of a matrix");
        assertThat(
                Screen.onSwingThread(
                    () -> Screen.all(dialog.window(), JTable.class).get(0).getValueAt(1, 0)))
            .isEqualTo("0.25");
        dialog.press("OK");
      }
      assertThat(matrix.isExecuted()).isTrue();
    }
  }

  @Test
  void previewsAnActionAndListsTheRatesOfAMatrix() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode matrix = workflow.add("MatrixModel", TableCreator.add(workflow, TABLE));
      workflow.execute();
      WorkflowNode manage =
          workflow.add("Manage", matrix).set("action", "quota").set("state", "adult");
      try (OpenDialog dialog = OpenDialog.of(manage)) {
        dialog.enter("amount", "7");
        awaitText(dialog, "param quota_adult = 7");
        Screen.photograph(dialog.window(), "preview of an action");
        dialog.press("Cancel");
      }
      try (OpenDialog dialog = OpenDialog.of(workflow.add("Fit", matrix))) {
        assertThat(Screen.onSwingThread(() -> texts(dialog.window())))
            .contains("survive_<html><b>young_to_adult");
        dialog.press("Cancel");
      }
    }
  }

  @Test
  void thePreviewTakesFlowVariablesAndOkKeepsThem() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      workflow.define(new FlowVariable("quota", 0.4375));
      workflow.define(new FlowVariable("eggs", VariableType.BooleanType.INSTANCE, false));
      WorkflowNode node =
          workflow.add("HuntingModel").bind("effort", "quota").bind("eggs-lost", "eggs");
      workflow.execute();
      NodeSettings before = node.container().getNodeSettings();
      try (OpenDialog dialog = OpenDialog.of(node)) {
        awaitText(dialog, "param h = 0.4375");
        awaitText(dialog, "Flow variables give 'Hunting effort', 'Hunters also take the eggs'.");
        Screen.showTab(dialog.window(), "Flow Variables");
        dialog.press("OK");
      }
      assertThat((Object) node.container().getNodeSettings()).isEqualTo(before);
      assertThat(node.isExecuted()).isTrue();
    }
  }

  @Test
  void aFilterListsTheValuesThatKnimeKnowsOfAColumn() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode table = TableCreator.add(workflow, "a,b,regime\n1,1,cycle\n2,1,chaos\n");
      workflow.execute();
      try (OpenDialog dialog = OpenDialog.of(workflow.add("PlotRegimes", table))) {
        assertThat(Screen.onSwingThread(() -> listed(dialog.window())))
            .anyMatch(entry -> entry.contains("regime=chaos"));
        dialog.press("Cancel");
      }
    }
  }

  private static List<String> listed(Window window) {
    JButton open =
        Screen.all(window, JButton.class).stream()
            .filter(button -> button.getClientProperty(JPopupMenu.class) != null)
            .findFirst()
            .orElseThrow();
    open.doClick(0);
    JPopupMenu menu = (JPopupMenu) open.getClientProperty(JPopupMenu.class);
    JList<?> list = Screen.all(menu, JList.class).get(0);
    menu.setVisible(false);
    return IntStream.range(0, list.getModel().getSize())
        .mapToObj(i -> list.getModel().getElementAt(i).toString())
        .toList();
  }
}
