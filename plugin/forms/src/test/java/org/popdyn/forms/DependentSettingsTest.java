package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.published.Catalogue;

@ExtendWith(SwingThread.class)
class DependentSettingsTest {
  @Test
  void aChoiceHidesWhatItRulesOutAndKeepsItsValue() {
    OpenForm form =
        new OpenForm("matrix-model", Specs.NONE, Map.of("role", "seasons", "seasons", "wet, dry"));
    assertThat(Parts.isShown(form.field("seasons"))).isTrue();
    form.choose("role", "Separate models");
    assertThat(Parts.isShown(form.field("seasons"))).isFalse();
    assertThat(form.save()).containsEntry("role", "batch").containsEntry("seasons", "wet, dry");
  }

  @Test
  void typedTextOnlyDisablesWhatItRulesOut() {
    OpenForm form = new OpenForm("simulate", Specs.NONE, Map.of());
    form.type("times", "1, 2");
    assertThat(Parts.isShown(form.field("step"))).isTrue();
    assertThat(form.field("step").isEnabled()).isFalse();
    form.type("times", "");
    assertThat(form.field("step").isEnabled()).isTrue();
  }

  @Test
  void advancedSettingsAreFoldedAwayUnlessOneWasChanged() {
    OpenForm form = new OpenForm("simulate", Specs.NONE, Map.of());
    assertThat(Parts.isShown(form.field("tolerance"))).isFalse();
    form.load(Specs.NONE, Map.of("tolerance", "1e-5"));
    assertThat(Parts.isShown(form.field("tolerance"))).isTrue();
  }

  @Test
  void aLifeCyclePlotHidesWhatIsForItsOtherInputUnlessItWasSet() {
    Specs both = Samples.inputs("plot-life-cycle", List.of("young", "adult"));
    Specs model = new Specs(Map.of(), both.models());
    OpenForm form = new OpenForm("plot-life-cycle", model, Map.of());
    assertThat(Parts.isShown(form.field("column"))).isFalse();
    assertThat(Parts.isShown(form.field("set"))).isTrue();

    form.load(new Specs(both.tables(), Map.of()), Map.of());
    assertThat(Parts.isShown(form.field("column"))).isTrue();
    assertThat(Parts.isShown(form.field("set"))).isFalse();

    form.load(model, Map.of("column", "adult"));
    form.type("column", "");
    assertThat(Parts.isShown(form.field("column"))).isTrue();
  }

  @Test
  void theParametersFollowThePublishedModelAndKeepWhatWasTyped() {
    OpenForm form = new OpenForm("published-model", Specs.NONE, Map.of("id", "iguana-seasonal"));
    String name = Parts.cell(form.table("set"), 0, 0).getText();
    form.typeInCell("set", 0, 2, "0.25");
    form.choose("id", Catalogue.require("alligator-1delay").title());
    assertThat(Parts.cells(form.table("set")))
        .contains(List.of(name, "", "0.25"), List.of("tau", "10", ""));
    assertThat(form.message("set")).contains("no parameter '" + name + "'");
    assertThat(form.save()).containsEntry("set", name + "=0.25");
  }
}
