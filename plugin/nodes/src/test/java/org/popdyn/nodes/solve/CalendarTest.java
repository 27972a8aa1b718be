package org.popdyn.nodes.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.model.SetParametersNode;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.table.Column;

/** Dates from Set Parameters through to a result. */
class CalendarTest {
  private static final Model CLOCKWORK =
      Model.of(new EquationMember("m", "age' = 1\ninit age = 0"));

  private static TestRun calendar(Model model, String unit, String origin) {
    return new TestRun(new SetParametersNode())
        .input(model)
        .set("calendar", unit)
        .set("origin", origin);
  }

  private static TestRun simulate(String unit, String origin) {
    return new TestRun(new SimulateNode())
        .input(calendar(CLOCKWORK, unit, origin).run().outputModel());
  }

  private static List<String> dates(TestRun run) {
    TestTable table = run.run().outputTable();
    assertThat(table.spec().column(table.spec().size() - 1)).isEqualTo(Column.date("date"));
    return table.rows().stream().map(row -> row.get(row.size() - 1)).toList();
  }

  @Test
  void takesDatesAndNumbersAsOutputTimes() {
    TestRun run = simulate("days", "2020-02-01").set("times", "2020-03-01, 1.5, 2021-02-01 06:00");
    assertThat(dates(run))
        .containsExactly("2020-02-02T12:00:00", "2020-03-01T00:00:00", "2021-02-01T06:00:00");
    assertThat(run.outputTable().numbers("time")).containsExactly(1.5, 29, 366.25);
    assertThat(run.outputTable().last("age")).isCloseTo(366.25, within(1e-9));
  }

  @Test
  void stepsThroughCalendarMonths() {
    assertThat(
            dates(
                simulate("months", "2019-01-01")
                    .set("from", "2020-01-01")
                    .set("to", "2020-03-01")
                    .set("step", "1")))
        .containsExactly("2020-01-01T00:00:00", "2020-02-01T00:00:00", "2020-03-01T00:00:00");
  }

  @Test
  void aTimeBeyondTheCalendarHasNoDate() {
    assertThat(dates(simulate("years", "2020-01-01").set("times", "1e6"))).containsExactly("");
  }

  @Test
  void datesTheStepsOfAMatrix() {
    Model matrix =
        Model.of(
            MatrixMember.of("A", List.of("a"), SparseMatrix.of(1, cells -> cells.visit(0, 0, 2))));
    Model dated = calendar(matrix, "weeks", "2020-12-28").run().outputModel();
    assertThat(dates(new TestRun(new ProjectNode()).input(dated).set("steps", "1")))
        .containsExactly("2020-12-28T00:00:00", "2021-01-04T00:00:00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"from", "to", "times"})
  void aDateNeedsACalendar(String key) {
    assertThatThrownBy(
            () ->
                new TestRun(new SimulateNode()).input(CLOCKWORK).set(key, "2020-01-01").configure())
        .isInstanceOf(BadSettingException.class)
        .hasMessageContainingAll("no calendar", "Set Parameters");
  }

  @Test
  void namesTheDatesOfATimeBeforeTheStart() {
    assertThatThrownBy(() -> simulate("days", "2020-02-01").set("to", "2020-01-30").run())
        .hasMessageContainingAll("-2 (2020-01-30)", "0 (2020-02-01)");
  }

  @Test
  void aModelsOwnDateIsRefusedOnlyWithACalendar() {
    String text = "date' = 1\ninit date = 0\n";
    TestRun run = new TestRun(new SimulateNode());
    assertThat(
            run.input(Model.of(new EquationMember("m", text))).run().outputTable().spec().names())
        .containsExactly("time", "date");
    assertThatThrownBy(
            () -> run.input(Model.of(new EquationMember("m", text + "calendar years"))).configure())
        .hasMessageContaining("'date'");
  }

  @Test
  void refusesASecondCalendarAndAMissingOrigin() {
    Model dated = calendar(CLOCKWORK, "days", "2020-02-01").run().outputModel();
    assertThat(calendar(dated, "days", "2020-02-01").run().outputModel()).isEqualTo(dated);
    assertThatThrownBy(() -> calendar(dated, "days", "2020-02-02").configure())
        .hasMessageContaining("already has 'calendar days from 2020-02-01'");
    assertThatThrownBy(() -> calendar(CLOCKWORK, "days", "").configure())
        .hasMessageContaining("Give a date");
  }

  @Test
  void warnsOfAStartInTheYearZero() {
    assertThat(calendar(CLOCKWORK, "years", "").run().warnings())
        .singleElement()
        .asString()
        .contains("the year 0");
  }
}
