package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.InputData;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.cells.PlainRates;
import org.popdyn.nodes.cells.RateNode;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.NameList;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Text;

/** The lists from which names are picked. */
@ExtendWith(SwingThread.class)
class PickTest {
  private static final String RATE = "survive_hatchling_to_juvenile";

  /** Only these are typed with no list: they name nothing that a model or table has. */
  @Test
  void everySettingThatNamesSomethingHasAList() {
    assertThat(
            Samples.ids().stream().flatMap(id -> Samples.node(id).definition().settings().stream()))
        .filteredOn(setting -> setting.type() instanceof Text || setting.type() instanceof NameList)
        .filteredOn(setting -> setting.picks() == null)
        .extracting(Setting::label)
        .allMatch(
            label ->
                label.matches(
                    "Title|.* label|Heading of .*|Shard|Date at time 0|Parameters of the formulas"));
  }

  @Test
  void theRatesOfANumericMatrixAreListedWithTheirValues() {
    OpenForm fit = new OpenForm("fit", Scenes.inputs("fit", "model", Scenes.iguana()), Map.of());
    assertThat(Parts.texts(fit.field("estimate"))).containsSequence(RATE, "= 0.0578");
    fit.click(RATE);
    assertThat(fit.save()).containsEntry("estimate", RATE);
    assertThat(Parts.cells(fit.table("lower"))).containsExactly(List.of(RATE, "0.0578", ""));
    assertThat(fit.table("lower").getColumnName(2)).isEqualTo("Lower bound");
    assertThat(fit.table("upper").getColumnName(2)).isEqualTo("Upper bound");
    OpenForm sweep =
        new OpenForm("sweep", Scenes.inputs("sweep", "model", Scenes.iguana()), Map.of());
    assertThat(Parts.texts(sweep.field("x"))).contains(RATE);
    assertThat(sweep.offered("hypercube")).contains(new Pick(RATE, "= 0.0578", "="));
  }

  @Test
  void withoutTheMatrixItSaysHowToGetTheList() {
    Specs specs = Scenes.inputs("fit", "model", Scenes.iguana()).specs();
    assertThat(new OpenForm("fit", specs, Map.of("estimate", RATE)).message("estimate"))
        .contains("execute the nodes before");
  }

  @Test
  void aManagedMatrixOffersItsRatesAndItsAction() {
    InputData inputs = Scenes.usual("solve-target");
    OpenForm form = new OpenForm("solve-target", inputs, Map.of("target", "1"));
    assertThat(Parts.texts(form.field("parameter"))).contains("quota_juvenile");
    form.choose("parameter", RATE);
    assertThat(form.message("parameter")).isEmpty();
    assertThat(form.save()).containsEntry("parameter", RATE);
  }

  static Stream<Model> matrices() {
    return Stream.of(
        Scenes.iguana(),
        Scenes.managed(),
        Scenes.run(
            "matrix-model",
            Scenes.inputs("matrix-model", "data", Scenes.example("iguana-seasons.csv")),
            Map.of("role", "seasons")));
  }

  @ParameterizedTest
  @MethodSource("matrices")
  void theRatesOnOfferAreThoseThatARunMakes(Model model) {
    Model text =
        CellParameters.isNumeric(model)
            ? CellParameters.of(model)
            : PlainRates.named(model, PlainRates.names(model));
    assertThat(((RateNode) Samples.node("sensitivity")).parameters(model))
        .hasSizeGreaterThan(5)
        .isEqualTo(text.typical().parameters());
  }

  @Test
  void pickingAddsAnItemAndPickingAgainTakesItOutWithItsValue() {
    OpenForm form =
        new OpenForm(
            "viability",
            Scenes.usual("viability"),
            Map.of("beta", "survive_juvenile_to_novice breeder=0.1"));
    form.pick("beta", RATE);
    assertThat(form.save())
        .containsEntry("beta", "survive_juvenile_to_novice breeder=0.1, " + RATE + "=");
    assertThat(form.message("beta")).contains("must be a number");
    form.type("beta", form.save().get("beta") + "0.01");
    assertThat(form.message("beta")).isEmpty();
    assertThat(form.offered("correlations"))
        .extracting(Pick::name)
        .containsExactly("survive_juvenile_to_novice breeder:" + RATE);
    form.pick("beta", "survive_juvenile_to_novice breeder");
    assertThat(form.save()).containsEntry("beta", RATE + "=0.01");
    form.type("beta", "survive_egg_to_juvenile=0.1");
    assertThat(form.message("beta")).contains("no parameter 'survive_egg_to_juvenile'");
  }

  @Test
  void aFilterOffersTheValuesThatTheHostLists() {
    InputData inputs =
        InputData.of(Scenes.usual("plot-regimes").specs())
            .listing(Port.table("data"), Map.of("regime", List.of("cycle", "chaos")));
    OpenForm form = new OpenForm("plot-regimes", inputs, Map.of());
    form.pick("filter", "regime=chaos");
    form.pick("filter", "N>=");
    assertThat(form.save()).containsEntry("filter", "regime=chaos, N>=");
  }

  @Test
  void wordsAndGroupsComeFromTheRows() {
    OpenForm census = new OpenForm("census-model", Scenes.usual("census-model"), Map.of());
    assertThat(census.offered("dead")).extracting(Pick::name).contains("dead", "small");
    OpenForm fit = new OpenForm("fit", Scenes.usual("fit"), Map.of("group-column", "island"));
    fit.pick("model-group", "Holm");
    assertThat(fit.save()).containsEntry("model-group", "Holm");
  }

  @Test
  void aNameGoesIntoAFormulaAsTheLanguageSpellsIt() {
    Model model = Scenes.text("`small fry`' = -`small fry`\ninit `small fry` = 1");
    OpenForm form =
        new OpenForm("evaluate", Scenes.inputs("evaluate", "model", model).specs(), Map.of());
    form.pick("expressions", "small fry");
    form.pick("vary", "small fry");
    assertThat(form.save())
        .containsEntry("expressions", "`small fry`")
        .containsEntry("vary", "small fry");
    assertThat(form.message("expressions") + form.message("vary")).doesNotContain("is not");
    form.type("expressions", "a");
    form.pick("expressions", "small fry");
    assertThat(form.save()).containsEntry("expressions", "a `small fry`");
  }

  @Test
  void theTimeIsPickedAsTheWordOfTheLanguage() {
    OpenForm form = new OpenForm("age-model", Scenes.usual("age-model"), Map.of());
    form.type("death", "0.2 + 0.01 * ");
    form.pick("death", "t");
    assertThat(form.save()).containsEntry("death", "0.2 + 0.01 * t");
    assertThat(form.previewed().message("death")).isEmpty();
  }

  @Test
  void aCensusListsItsStagesBeforeItGivesAModel() {
    OpenForm form =
        new OpenForm("census-model", Scenes.usual("census-model"), Map.of()).previewed();
    assertThat(form.message("offspring")).startsWith("Choose the column");
    assertThat(form.offered("stages")).extracting(Pick::name).contains("seedling", "small");
    assertThat(form.offered("offspring")).extracting(Pick::name).contains("seedling=fruits");
  }
}
