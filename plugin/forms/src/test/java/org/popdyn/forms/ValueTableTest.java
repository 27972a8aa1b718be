package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.StateValues;

/** The tables of parameters and starting values. */
@ExtendWith(SwingThread.class)
class ValueTableTest {
  private static final List<String> NAMES = List.of("egg", "young", "adult");

  /** Only a connected model gives the stages for a table. */
  static Stream<Arguments> tables() {
    return Stream.concat(
        Samples.settingsOf(ParameterValues.class::isInstance),
        Samples.settingsOf(StateValues.class::isInstance)
            .filter(
                row ->
                    Samples.node((String) row.get()[0])
                        .definition()
                        .inputs()
                        .contains(Port.MODEL)));
  }

  private static OpenForm project(String initial) {
    return new OpenForm("project", Samples.inputs("project", NAMES), Map.of("initial", initial));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void anEditThatIsStillOpenIsSaved(String id, Setting<?> setting) {
    String key = setting.key();
    OpenForm form = new OpenForm(id, Samples.inputs(id, NAMES), Map.of());
    JTable table = form.table(key);
    form.typeInCell(key, 1, table.getColumnCount() - 1, "0.125");
    assertThat(table.isEditing()).isTrue();
    assertThat(form.save()).containsEntry(key, table.getValueAt(1, 0) + "=0.125");
  }

  @Test
  void typingReplacesAValueAndAListStaysAList() {
    OpenForm form = project("10, 20, 30");
    form.typeInCell("initial", 1, 1, "5");
    assertThat(form.save()).containsEntry("initial", "10, 5, 30");
  }

  @Test
  void aListOfTheWrongLengthIsKeptAndExplained() {
    OpenForm form = project("10, 20");
    assertThat(form.message("initial")).contains("has 2 numbers, but the model needs 3");
    assertThat(form.save()).containsEntry("initial", "10, 20");
  }

  @Test
  void theAdviceOnTheStartKnowsOfAConnectedTable() {
    assertThat(project("").message("initial")).contains("connected table");
    Specs model = Specs.NONE.with(Port.MODEL, Samples.model(NAMES));
    assertThat(new OpenForm("project", model, Map.of()).message("initial")).contains("starts at 1");
  }

  @Test
  void aTableAsksForRoomForItsLongestName() {
    List<String> names = List.of("s", "survival_of_the_yearlings");
    JTable table = new OpenForm("project", Samples.inputs("project", names), Map.of()).table("set");
    table.setSize(table.getPreferredScrollableViewportSize());
    table.doLayout();
    assertThat(table.getColumnModel().getColumn(0).getWidth())
        .isGreaterThanOrEqualTo(Parts.cell(table, 1, 0).getPreferredSize().width);
  }

  @Test
  void escapeTakesAnEditBack() {
    OpenForm form = project("egg=10");
    form.typeInCell("initial", 0, 1, "99");
    Parts.press(form.table("initial"), "ESCAPE");
    assertThat(form.save()).containsEntry("initial", "egg=10");
  }

  @Test
  void enterKeepsTheValueAndGoesDown() {
    OpenForm form = project("");
    Parts.press(form.typeInCell("initial", 0, 1, "7"), "ENTER");
    assertThat(form.table("initial").getSelectedRow()).isEqualTo(1);
    assertThat(form.save()).containsEntry("initial", "egg=7");
  }

  @Test
  void aPastedColumnFillsTheRows() {
    OpenForm form = project("");
    form.typeInCell("initial", 0, 1, "1\r\n\r\n3\r\n");
    assertThat(form.save()).containsEntry("initial", "egg=1, adult=3");
  }

  @Test
  void aPastedColumnThatIsTooLongIsRefused() {
    OpenForm form = project("");
    form.typeInCell("initial", 2, 1, "1\n2\n");
    assertThatThrownBy(form::save).hasMessageContainingAll("'adult'", "is not a number");
  }

  @Test
  void namesCanBeTypedWhileTheModelIsUnknown() {
    OpenForm form = new OpenForm("project", Specs.NONE, Map.of());
    form.typeInCell("set", 0, 2, "2");
    assertThatThrownBy(form::save).hasMessage("Parameters: The value '2' needs a name.");
    form.typeInCell("set", 0, 0, "r");
    form.typeInCell("set", 1, 0, "r");
    form.typeInCell("set", 1, 2, "3");
    assertThatThrownBy(form::save).hasMessage("Parameters: 'r' is given twice.");
    form.typeInCell("set", 1, 0, "K");
    assertThat(form.save()).containsEntry("set", "r=2, K=3");
  }
}
