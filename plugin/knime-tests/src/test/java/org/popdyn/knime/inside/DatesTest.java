package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.time.LocalDateTime;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DataTypeRegistry;
import org.knime.core.data.def.DoubleCell;

/** KNIME's date cells, which the bundle org.knime.time defines, and text in their place. */
@ExtendWith(CleanLog.class)
class DatesTest {
  private static final String COLLECTED_RAIN =
      "calendar days from 2020-02-27\ninput rain\nN' = rain\ninit N = 0";

  /** The rain rises by 1 a day from 0, over a leap day, so N is half the square of the days. */
  @ParameterizedTest
  @CsvSource({
    "StringCell, 2020-02-27, 2020-03-02",
    "LocalDateCell, 2020-02-27, 2020-03-02",
    "LocalDateTimeCell, 2020-02-27T00:00, 2020-03-02T00:00",
    "ZonedDateTimeCell, 2020-02-27T00:00-06:00[America/Tegucigalpa], 2020-03-02T00:00Z"
  })
  void aSeriesTakesItsTimesFromCellsOfAnyDateType(String cell, String first, String last)
      throws Exception {
    List<DataType> types = List.of(type(cell), DoubleCell.TYPE);
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode rain =
          TableCreator.add(workflow, "when,rain\n" + first + ",0\n" + last + ",4", types);
      WorkflowNode model = workflow.add("EquationModel").set("text", COLLECTED_RAIN);
      WorkflowNode driven = workflow.add("SetParameters", model);
      workflow.connect(rain, driven, 4);
      WorkflowNode simulate = workflow.add("Simulate", driven).set("times", "2020-03-01T12:00");
      workflow.execute();
      assertThat(simulate.rows().get(0).get(1)).isCloseTo(3.5 * 3.5 / 2, within(1e-6));
      assertThat(simulate.dates()).containsExactly(LocalDateTime.of(2020, 3, 1, 12, 0));
    }
  }

  @Test
  void datedCountsGiveADatedForecastThatIsDrawnWithThem() throws Exception {
    String csv = "date,n\n2020-01-01,100\n2021-01-01,70\n2023-01-01,80";
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode counts =
          TableCreator.add(workflow, csv, List.of(type("LocalDateCell"), DoubleCell.TYPE));
      WorkflowNode risk = workflow.add("CountViability", counts).type("horizon", "1");
      WorkflowNode plot = workflow.add("PlotSeries", risk, counts);
      workflow.execute();
      assertThat((Double) risk.table(2).get("mu").get(0))
          .isCloseTo(Math.log(0.8) / 3, within(1e-14));
      assertThat(risk.dates()).endsWith(LocalDateTime.of(2024, 1, 1, 0, 0));
      assertThat(plot.message()).isEmpty();
    }
  }

  @Test
  void actionsTakeDateCellsAndMissingOnes() throws Exception {
    DataType text = type("StringCell");
    DataType date = type("LocalDateCell");
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("EquationModel");
      model.set("text", "calendar days from 2020-02-27\nN' = 0\ninit N = 0");
      WorkflowNode actions =
          TableCreator.add(
              workflow,
              """
              action,timing,from,until,size
              release,once,2020-03-01,,100
              release,continuous,2020-02-28,2020-03-03,1
              """,
              List.of(text, text, date, date, DoubleCell.TYPE));
      WorkflowNode simulate = workflow.add("Simulate", workflow.add("Manage", model, actions));
      simulate.set("times", "2, 10");
      workflow.execute();
      assertThat(simulate.rows().get(0).get(1)).isCloseTo(1, within(1e-6));
      assertThat(simulate.rows().get(1).get(1)).isCloseTo(104, within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"Simulate, N' = 1, times, '0, 1, 2'", "Project, next N = N + 1, steps, 2"})
  void theDateColumnHasDateCellsWhereKnimeKnowsThem(
      String node, String equation, String key, String value) throws Exception {
    boolean known = Platform.getBundle("org.knime.time") != null;
    DataType expected = type(known ? "LocalDateTimeCell" : "StringCell");
    Workflow workflow = Workflow.create();
    try (workflow) {
      WorkflowNode model = workflow.add("EquationModel");
      model.set("text", "calendar days from 2020-02-28\ninit N = 0\n" + equation);
      assertThat(dateType(workflow.add(node, model).type(key, value))).isEqualTo(expected);
      workflow.execute().save();
    }
    try (Workflow reopened = Workflow.open(workflow.folder())) {
      assertThat(dateType(reopened.node(2))).isEqualTo(expected);
      assertThat(reopened.node(2).dates())
          .map(date -> date.toLocalDate().toString())
          .containsExactly("2020-02-28", "2020-02-29", "2020-03-01");
    }
  }

  private static DataType dateType(WorkflowNode node) {
    DataTableSpec spec = (DataTableSpec) node.port().getPortObjectSpec();
    return spec.getColumnSpec(WorkflowNode.DATE).getType();
  }

  private static DataType type(String cell) {
    return DataTypeRegistry.getInstance().availableDataTypes().stream()
        .filter(type -> type.getCellClass() != null)
        .filter(type -> type.getCellClass().getSimpleName().equals(cell))
        .findAny()
        .orElseGet(() -> abort("This KNIME has no " + cell + "."));
  }
}
