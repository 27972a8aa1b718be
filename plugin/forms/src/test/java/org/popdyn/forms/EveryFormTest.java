package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** What the dialog of every node promises. */
@ExtendWith(SwingThread.class)
@ParameterizedClass
@MethodSource("org.popdyn.forms.Samples#ids")
class EveryFormTest {
  private static final List<String> NAMES = List.of("egg", "small, young", "adult");
  private static final List<String> SAVED = List.of("adult", "small, young");

  private final String id;
  private final List<Setting<?>> settings;

  EveryFormTest(String id) {
    this.id = id;
    settings = Samples.node(id).definition().settings();
  }

  private List<Specs> inputs() {
    ModelSpec unknownStages =
        new ModelSpec(ModelKind.MATRIX, Role.BATCH, null, null, Map.of(), List.of("total"));
    return List.of(
        Specs.NONE,
        Samples.inputs(id, NAMES),
        Samples.inputs(id, List.of("other", "adult")),
        Samples.inputs(id, List.of("all", "renamed")),
        Specs.NONE.with(Port.MODEL, unknownStages));
  }

  @Test
  void savesTheDefaultsUnchanged() {
    for (Specs inputs : inputs()) {
      assertThat(new OpenForm(id, inputs, Map.of()).save())
          .isEqualTo(Samples.texts(Samples.node(id), Settings.DEFAULTS));
    }
  }

  @Test
  void savesOtherValuesUnchangedWhateverHasBecomeOfTheInputs() {
    Map<String, String> values = Samples.values(id, SAVED);
    assertThat(settings)
        .noneMatch(setting -> setting.defaultText().equals(values.get(setting.key())));
    for (Specs inputs : inputs()) {
      OpenForm form = new OpenForm(id, inputs, values);
      assertThat(form.save()).isEqualTo(values);
      assertThat(form.foot()).doesNotContain("could not be checked");
    }
  }

  @Test
  void keepsNothingOfAnEarlierLoad() {
    OpenForm form = new OpenForm(id, Samples.inputs(id, NAMES), Samples.values(id, SAVED));
    form.load(Specs.NONE, Map.of());
    OpenForm fresh = new OpenForm(id, Specs.NONE, Map.of());
    assertThat(form.save()).isEqualTo(fresh.save());
    assertThat(Parts.texts(form.panel())).isEqualTo(Parts.texts(fresh.panel()));
  }

  @Test
  void labelsEverySettingAndGivesItsHelp() {
    OpenForm form = new OpenForm(id, Samples.inputs(id, NAMES), Map.of());
    assertThat(Parts.texts(form.panel()))
        .containsAll(settings.stream().map(Setting::label).toList());
    assertThat(Parts.all(form.panel(), JLabel.class))
        .filteredOn(label -> label.getLabelFor() != null)
        .hasSameSizeAs(settings)
        .allSatisfy(label -> assertThat(label.getToolTipText()).isNotBlank());
  }

  @Test
  void offersJustTheSettingsThatApply() {
    for (Map<String, String> values :
        List.of(Map.<String, String>of(), Samples.values(id, SAVED))) {
      OpenForm form = new OpenForm(id, Samples.inputs(id, NAMES), values);
      if (!Parts.button(form.panel(), "Show advanced").isSelected()) {
        form.click("Show advanced");
      }
      Settings loaded = Samples.settings(Samples.node(id), values);
      for (Setting<?> setting : settings) {
        JComponent field = form.visit(setting.key());
        boolean meant = setting.suits().test(Samples.model(NAMES)) || !values.isEmpty();
        assertThat(Parts.isShown(field) && field.isEnabled())
            .as(setting.label())
            .isEqualTo(loaded.applies(setting) && meant);
      }
    }
  }

  @Test
  void showsNamesThatLookLikeHtmlAsText() {
    List<String> names = List.of(MarkupCheck.NAME, MarkupCheck.NAME + " that is gone");
    OpenForm form =
        new OpenForm(id, Samples.inputs(id, names.subList(0, 1)), Samples.values(id, names));
    // A form of numbers and choices alone has no place for a name.
    if (Samples.values(id, names).toString().contains(MarkupCheck.NAME)) {
      MarkupCheck.assertShownAsText(form.panel());
    }
  }
}
