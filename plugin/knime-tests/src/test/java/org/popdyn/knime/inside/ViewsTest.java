package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Window;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.Node;

/** The views of nodes and ports, in workflows that were opened executed. */
@ExtendWith(CleanLog.class)
class ViewsTest {
  @BeforeEach
  void requireAScreen() {
    Screen.require();
  }

  @AfterEach
  void closeTheWindows() throws Exception {
    SwingUtilities.invokeAndWait(() -> Screen.windows().forEach(Window::dispose));
  }

  @ParameterizedTest
  @EnumSource
  void thePlotShowsWithoutRunningAgain(Example example) throws Exception {
    try (Workflow workflow = example.openStored()) {
      Window window = openPlot(workflow);
      assertThat(showsAPlot(window)).isTrue();
      Screen.photograph(window, example.folderName() + " view");
    }
  }

  @Test
  void anOpenPlotFollowsTheNode() throws Exception {
    try (Workflow workflow = Example.DELAY_SIMULATION.openStored()) {
      Window window = openPlot(workflow);
      workflow.manager().resetAndConfigureAll();
      assertThat(showsAPlot(window)).isFalse();
      workflow.execute();
      assertThat(showsAPlot(window)).isTrue();
    }
  }

  @Test
  void theModelPortShowsTheText() throws Exception {
    try (Workflow workflow = Example.OWN_EQUATIONS.openStored()) {
      Window window = openPort(workflow.node("Set Parameters"));
      assertThat(Screen.all(window, JTextComponent.class))
          .anyMatch(text -> text.getText().contains("N' = r * N * (1 - N(t - tau) / K)"));
    }
  }

  @Test
  void theModelPortShowsTheMatrix() throws Exception {
    try (Workflow workflow = Example.MATRIX_PROJECTION.openStored()) {
      Window window = openPort(workflow.node("Matrix Model"));
      assertThat(Screen.all(window, JTable.class))
          .anyMatch(table -> "5.1688".equals(table.getValueAt(0, table.getColumnCount() - 1)));
    }
  }

  private static Window openPlot(Workflow workflow) throws Exception {
    WorkflowNode plot = workflow.node("Time Series Plot");
    Node.invokeOpenView(Screen.onSwingThread(() -> plot.container().getView(0)), plot.name());
    return Screen.window();
  }

  private static Window openPort(WorkflowNode node) throws Exception {
    node.port().openPortView(node.name());
    Window window = Screen.window();
    Screen.await(
        () ->
            Screen.all(window, JTabbedPane.class).stream()
                .anyMatch(
                    tabs -> tabs.indexOfTab("Model") >= 0 && tabs.indexOfTab("Outline") >= 0));
    Screen.photograph(window, "port " + node.name());
    return window;
  }

  private static boolean showsAPlot(Window window) throws Exception {
    return Screen.onSwingThread(
        () -> Screen.all(window, Component.class).stream().anyMatch(ViewsTest::isPlot));
  }

  private static boolean isPlot(Component part) {
    return part.getClass().getName().startsWith("org.popdyn.nodes.plot.");
  }
}
