package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.JTabbedPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Which page a setting is on, and how errors are brought into sight. */
@ExtendWith(SwingThread.class)
class PagesTest {
  private static JTabbedPane tabs(OpenForm form) {
    return (JTabbedPane) Parts.named(form.panel(), "pages");
  }

  @ParameterizedTest
  @MethodSource("org.popdyn.forms.Samples#ids")
  void theFirstPageIsShortAndNoOtherIsEmpty(String id) {
    Definition node = Samples.node(id).definition();
    Map<String, List<Setting<?>>> pages =
        node.settings().stream().collect(Collectors.groupingBy(node::tabOf));
    assertThat(pages).hasSize(node.tabs().size() + 1);
    assertThat(pages.get(Tab.FIRST))
        .filteredOn(setting -> !setting.advanced() && Settings.DEFAULTS.applies(setting))
        .hasSizeBetween(1, 10);
  }

  @Test
  void aTabTellsOfAChangeAndOfAnErrorAndOkTurnsToIt() {
    OpenForm form = new OpenForm("hybrid-model", Specs.NONE, Map.of("invader-growth", "0.9"));
    assertThat(tabs(form).getTitleAt(2)).isEqualTo("Invaders \u2022");
    form.type("native-growth", "fast");
    assertThat(tabs(form).getTitleAt(1)).isEqualTo("Natives (!)");
    assertThat(Parts.isShown(form.field("native-growth"))).isFalse();
    assertThatThrownBy(form::save).hasMessageContaining("'fast'");
    assertThat(Parts.isShown(form.field("native-growth"))).isTrue();
  }

  @Test
  void whatTheModelHasNoUseForIsHiddenUnlessItWasSet() {
    Specs matrix = Scenes.usual("manage").specs();
    OpenForm form = new OpenForm("manage", matrix, Map.of("action", "quota"));
    assertThat(Parts.isShown(form.field("season"))).isTrue();
    assertThat(Parts.isShown(form.field("from-age"))).isFalse();
    form.load(matrix, Map.of("action", "quota", "from-age", "2"));
    assertThat(Parts.isShown(form.field("from-age"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "fit, from, 2010, to, 2008, lies before",
    "plot-series, y-from, 5, y-to, 2, must end above",
    "viability, runs, 10, normal, rr=0.1, 'r'"
  })
  void whatTheNodeFindsStandsAtItsField(
      String id, String first, String saved, String key, String typed, String message) {
    Specs inputs =
        id.equals("viability")
            ? Specs.NONE.with(Port.MODEL, Scenes.usual("fit").specs().anyModel())
            : Scenes.usual(id).specs();
    OpenForm form = new OpenForm(id, inputs, Map.of(first, saved));
    form.type(key, typed);
    assertThat(form.message(key)).contains(message);
    assertThat(form.foot()).isEmpty();
  }

  @Test
  void aComplaintThatNamesNoSettingGoesToTheOneThatCausedIt() {
    Setting<Double> size = Setting.of("size", "Size", Decimal.ANY, 1.0);
    Setting<Double> other = Setting.of("other", "Other", Decimal.ANY, 1.0);
    Node node =
        new Node() {
          @Override
          public Definition definition() {
            return new Definition("n", "N", "F", List.of(), List.of(), List.of(size, other));
          }

          @Override
          public Specs configure(Settings settings, Specs inputs) {
            if (settings.get(size) > 5) {
              throw new BadInputException("Too large.");
            }
            return Specs.NONE;
          }

          @Override
          public void run(Settings settings, Execution execution) {}
        };
    assertThat(
            Complaint.of(node, Settings.DEFAULTS.with(size, 9.0).with(other, 2.0), Specs.NONE)
                .key())
        .isEqualTo("size");
  }
}
