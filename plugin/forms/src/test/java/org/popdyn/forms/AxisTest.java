package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javax.swing.JCheckBox;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.forms.widget.PickList;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;

/** The row in which an axis of a sweep is put together. */
@ExtendWith(SwingThread.class)
class AxisTest {
  private static OpenForm form(String saved) {
    Model model = Model.of(new EquationMember("m", "param r = 1\nN' = r * N\ninit N = 1"));
    return new OpenForm(
        "sweep", Specs.NONE.with(Port.MODEL, ModelSpec.of(model)), Map.of("x", saved));
  }

  @Test
  void aNameIsPickedAndItsRangeTyped() {
    OpenForm form = form("");
    Parts.first(form.field("x"), PickList.class).setSelectedItem("N_start");
    assertThat(form.message("x")).contains("both ends");
    List<JTextField> boxes = Parts.all(form.field("x"), JTextField.class);
    boxes.get(0).setText("0.5");
    boxes.get(1).setText("50");
    Parts.first(form.field("x"), JCheckBox.class).doClick();
    assertThat(form.save()).containsEntry("x", "N_start=0.5:50:101:log");
  }

  @ParameterizedTest
  @ValueSource(strings = {"r=1:2:3", "N=1e-9:2:3:log", "gone=-1:2:3"})
  void keepsWhatWasSaved(String saved) {
    assertThat(form(saved).save()).containsEntry("x", saved);
  }
}
