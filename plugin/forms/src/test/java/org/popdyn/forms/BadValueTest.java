package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.TextType;

@ExtendWith(SwingThread.class)
class BadValueTest {
  /** Every setting of every node into which something invalid can be typed. */
  static Stream<Arguments> typedSettings() {
    return Samples.settingsOf(
        type -> !(type instanceof TextType || type instanceof Choice || type instanceof Flag));
  }

  @ParameterizedTest
  @MethodSource("typedSettings")
  void isRefusedByNameAndLosesNothing(String id, Setting<?> setting) {
    String key = setting.key();
    Map<String, String> values = Samples.values(id, List.of("adult"));
    OpenForm form = new OpenForm(id, Specs.NONE, values);
    boolean table = setting.type() instanceof ParameterValues;
    Consumer<String> enter =
        text -> {
          if (table) {
            form.typeInCell(key, 0, 2, text);
          } else {
            form.type(key, text);
          }
        };
    String good = table ? Parts.cell(form.table(key), 0, 2).getText() : values.get(key);

    enter.accept("1,,x");
    assertThat(form.message(key))
        .containsAnyOf(
            "'1,,x' is not a number", "Item 2 of the list is empty", "'1,,x' is not of the form");
    assertThatThrownBy(form::save)
        .isInstanceOf(BadSettingException.class)
        .hasMessage(setting.label() + ": " + form.message(key));
    assertThat(Parts.texts(form.field(key))).contains("1,,x");
    assertThat(form.field(key).isEnabled()).isTrue();

    enter.accept(good);
    assertThat(form.save()).isEqualTo(values);
    assertThat(form.message(key)).doesNotContain("1,,x", "Item 2");
  }

  @Test
  void isBroughtOutOfTheFoldedSettings() {
    OpenForm form = new OpenForm("simulate", Specs.NONE, Map.of("tolerance", "1e-6"));
    form.type("tolerance", "5");
    form.click("Show advanced");
    assertThat(Parts.isShown(form.field("tolerance"))).isFalse();
    assertThatThrownBy(form::save).hasMessageStartingWith("Tolerance: The value must be from");
    assertThat(Parts.isShown(form.field("tolerance"))).isTrue();
  }

  @Test
  void aNameThatIsGoneIsPointedOutUntilAnotherIsChosen() {
    OpenForm form =
        new OpenForm(
            "plot-series",
            Samples.inputs("plot-series", List.of("time", "N")),
            Map.of("x", "year", "y", "gone"));
    assertThat(form.message("x")).contains("'year'");
    assertThat(form.message("y")).contains("'gone'");
    form.choose("x", "time");
    form.click("gone");
    form.click("N");
    assertThat(form.message("x") + form.message("y")).isEmpty();
    assertThat(form.save()).containsEntry("x", "time").containsEntry("y", "N");
  }

  @Test
  void theNodesComplaintShowsAtItsFieldAndCanBeSaved() {
    ModelSpec model = ModelSpec.of(Model.of(new EquationMember("model", "N' = -N\ninit N = 1")));
    OpenForm form =
        new OpenForm("simulate", Specs.NONE.with(Port.MODEL, model), Map.of("from", "10"));
    form.type("to", "5");
    assertThat(form.message("to")).contains("lies before the first output time");
    assertThat(form.foot()).isEmpty();
    assertThat(form.save()).containsEntry("to", "5");
  }

  @Test
  void aComplaintAboutTheInputShowsAtTheFoot() {
    OpenForm form =
        new OpenForm("simulate", Samples.inputs("simulate", List.of("adult")), Map.of());
    assertThat(form.foot()).contains("Use Matrix Projection");
  }
}
