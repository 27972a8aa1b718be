package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Window;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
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
      for (Step step : example.plots()) {
        WorkflowNode plot = step.in(workflow);
        Window window = openPlot(plot);
        assertThat(showsAPlot(window)).isTrue();
        Screen.photograph(window, name(example, plot) + " view");
        closeTheWindows();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"graph", "heat-map"})
  void aLifeCycleLooksTheSameAfterReopening(String kind) throws Exception {
    Workflow workflow = Workflow.create();
    int[] before;
    try (workflow) {
      WorkflowNode model = workflow.add("PublishedModel").set("id", "iguana-seasonal");
      WorkflowNode plot = workflow.add("PlotLifeCycle", model).set("kind", kind);
      workflow.execute().save();
      before = pixelsOfView(plot, "life cycle " + kind);
    }
    assertThat(IntStream.of(before).distinct().count()).as("colours").isGreaterThan(100);
    try (Workflow reopened = Workflow.open(workflow.folder())) {
      assertThat(pixelsOfView(reopened.node("Life Cycle Plot"), "reopened life cycle " + kind))
          .isEqualTo(before);
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "ALLEE_COLLAPSE",
        "BLOWFLY_CYCLES",
        "FITTED_HARVEST",
        "USHER_REGIMES",
        "RICKER_ORBITS"
      })
  void spectraBifurcationsBandsAndMapsLookTheSameAfterReopening(Example example) throws Exception {
    Workflow workflow = example.create();
    Map<Step, int[]> before = new HashMap<>();
    try (workflow) {
      workflow.execute().save();
      for (Step plot : example.plots()) {
        before.put(plot, pixelsOfView(plot.in(workflow), name(example, plot.in(workflow))));
      }
    }
    try (Workflow reopened = Workflow.open(workflow.folder())) {
      for (Step step : example.plots()) {
        WorkflowNode plot = step.in(reopened);
        assertThat(IntStream.of(before.get(step)).distinct().count()).isGreaterThan(100);
        assertThat(pixelsOfView(plot, "reopened " + name(example, plot)))
            .isEqualTo(before.get(step));
      }
    }
  }

  @Test
  void anOpenPlotFollowsTheNode() throws Exception {
    try (Workflow workflow = Example.DELAY_SIMULATION.openStored()) {
      Window window = openPlot(workflow.node("Time Series Plot"));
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
  void theModelPortShowsAFittedModel() throws Exception {
    try (Workflow workflow = Example.FITTED_HARVEST.openStored()) {
      WorkflowNode fit = workflow.node("Fit to Data");
      assertThat(Screen.all(openPort(fit, 6), JTextComponent.class))
          .anyMatch(text -> text.getText().contains("r = 0.274"));
    }
  }

  @Test
  void theModelPortShowsTheActionsThatWereAdded() throws Exception {
    try (Workflow workflow = Example.IGUANA_THREATS.openStored()) {
      Window window = openPort(workflow.node(4));
      assertThat(Screen.all(window, JTextComponent.class))
          .anyMatch(text -> text.getText().contains("every 2 from 2012-09-01 to 2020-09-01"));
    }
  }

  @Test
  void theModelPortShowsTheSeriesWithTheirDates() throws Exception {
    try (Workflow workflow = Example.RAINFALL_CYCLES.openStored()) {
      Window window = openPort(workflow.node("Set Parameters"));
      Screen.showTab(window, "Series");
      Screen.photograph(window, "port series");
      assertThat(Screen.all(window, JTable.class))
          .filteredOn(table -> table.getRowCount() == 12)
          .anyMatch(
              table ->
                  IntStream.range(0, table.getColumnCount())
                      .anyMatch(column -> "2010-04-01".equals(table.getValueAt(1, column))));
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "LifeTableModel | year,stage,survival,fertility;2020,young,0.4,0;2020,old female,0.8,2;"
            + "2021,young,1.4,0;2021,old female,0.7,2;2022,young,0.3,0;2022,old female,0.9,1",
        "MatrixModel | matrix,from_stage,to_stage,rate;2020,young,old female,0.4;"
            + "2020,old female,young,2;2022,young,old female,0.3;2022,old female,young,1;"
            + "2021,young,old female,-0.4;2021,old female,young,2"
      })
  void theModelPortListsTheYearsAndSaysWhyOneIsUnusable(String node, String rows) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add(node, TableCreator.add(workflow, rows.replace(';', '\n')));
      workflow.execute();
      Window window = openPort(model);
      JTable years =
          Screen.all(window, JTable.class).stream()
              .filter(table -> "members".equals(table.getName()))
              .findFirst()
              .orElseThrow();
      SwingUtilities.invokeAndWait(() -> years.setRowSelectionInterval(2, 2));
      Screen.photograph(window, "port unusable " + model.name());
      assertThat(years.getValueAt(2, 0)).isEqualTo("2021 (unusable)");
      assertThat(Screen.all(window, JTextComponent.class))
          .anyMatch(text -> text.getText().contains("'2021' cannot be used."));
    }
  }

  private static String name(Example example, WorkflowNode plot) {
    return example.folderName() + " " + plot.number();
  }

  private int[] pixelsOfView(WorkflowNode plot, String name) throws Exception {
    Window window = openPlot(plot);
    Screen.photograph(window, name);
    Component drawing =
        Screen.all(window, Component.class).stream()
            .filter(ViewsTest::isPlot)
            .findFirst()
            .orElseThrow();
    int[] pixels = Screen.pixels(drawing);
    closeTheWindows();
    return pixels;
  }

  private static Window openPlot(WorkflowNode plot) throws Exception {
    Node.invokeOpenView(Screen.onSwingThread(() -> plot.container().getView(0)), plot.name());
    return Screen.window();
  }

  private static Window openPort(WorkflowNode node) throws Exception {
    return openPort(node, 1);
  }

  private static Window openPort(WorkflowNode node, int port) throws Exception {
    node.container().getOutPort(port).openPortView(node.name());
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
