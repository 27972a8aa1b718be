package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.TableSpec;

/** The lists in which each input of a model is given a column. */
@ExtendWith(SwingThread.class)
class MatchesTest {
  private static OpenForm form(String inputs, String saved) {
    Model model = Model.of(new EquationMember("m", "input " + inputs + "\nN' = rain"));
    TableSpec table =
        new TableSpec(Stream.of("year", "mm", "degrees").map(Column::number).toList());
    return new OpenForm(
        "set-parameters",
        Specs.NONE.with(Port.MODEL, ModelSpec.of(model)).with(Port.optionalTable("series"), table),
        Map.of("series-columns", saved));
  }

  @Test
  void asksForAColumnAndSavesTheChosenOne() {
    OpenForm form = form("rain, heat", "");
    assertThat(form.message("series-columns"))
        .contains("No column is named after any of 'rain', 'heat'");
    form.choose("column of heat", "degrees");
    assertThat(form.message("series-columns")).isEmpty();
    assertThat(form.save()).containsEntry("series-columns", "heat=degrees");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mm", "rain=mm", "rain=gone", "snow=mm"})
  void keepsWhatWasSaved(String saved) {
    assertThat(form("rain", saved).save()).containsEntry("series-columns", saved);
    assertThat(form("rain, heat", saved).save()).containsEntry("series-columns", saved);
  }
}
