package org.popdyn.knime.web.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Items;
import org.popdyn.nodes.setting.ModelText;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.TableSpec;

class WebFormTest {
  private static final List<String> COLUMNS = List.of("a, \"b\"", "<b>é</b>");

  /** A form with the data that its page holds. */
  private record Page(
      Node node, Settings saved, WebForm form, Map<?, ?> root, Map<Object, Object> contents) {
    static Page of(Node node, Settings saved, Specs inputs) {
      WebForm form = new WebForm(node, saved, inputs);
      Map<?, ?> root = Json.read(form.describe(Map.of(), Set.of()));
      return new Page(node, saved, form, root, new HashMap<>(at(root, "data", "model")));
    }

    static Page of(String id) {
      return of(Nodes.withId(id).orElseThrow(), Settings.DEFAULTS, Specs.NONE);
    }

    Page type(String key, Object content) {
      assertThat(contents.put(key, content)).isNotNull();
      return this;
    }

    String apply(String key, Map<String, Object> bindings) {
      String json =
          Json.write(Map.of("data", Map.of("model", contents), "flowVariableSettings", bindings));
      return Submission.parse(json).settings(node.definition(), saved).text(setting(node, key));
    }

    /** What an update gives the message with this ID, or the data with this scope. */
    Object update(String target) {
      Object changes =
          form.update(Map.of("#/properties/model", List.of(Map.of("value", contents))))
              .get("result");
      Map<?, ?> change = find(changes, target.startsWith("#/") ? "scope" : "id", target);
      return at(((List<?>) change.get("values")).get(0)).get("value");
    }

    List<Object> shown() {
      return List.copyOf((List<?>) update("#/properties/shown"));
    }

    Map<?, ?> options(String key) {
      List<Object> elements = new ArrayList<>();
      for (Object element : (List<?>) at(root, "ui_schema").get("elements")) {
        elements.addAll(
            at(element).get("elements") instanceof List<?> section ? section : List.of(element));
      }
      return at(find(elements, "scope", "#/properties/model/properties/" + key), "options");
    }
  }

  static List<String> ids() {
    return Nodes.all().stream().map(node -> node.definition().id()).toList();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void everySettingHasALabelledControlAndSavesItsDefault(String id) {
    Page page = Page.of(id);
    for (Setting<?> setting : page.node().definition().settings()) {
      Map<?, ?> schema =
          at(page.root(), "schema", "properties", "model", "properties", setting.key());
      assertThat(setting.key()).as("the page splits a path at these").doesNotContain(".", "/");
      assertThat(schema.get("title")).isEqualTo(setting.label());
      assertThat(((String) schema.get("description")).replaceAll("</?code>", ""))
          .isNotBlank()
          .doesNotContain("<");
      assertThat(page.options(setting.key()).get("isAdvanced")).isEqualTo(setting.advanced());
      assertThat(page.apply(setting.key(), Map.of())).isEqualTo(setting.defaultText());
      if (setting.type() instanceof ModelText) {
        assertThat(page.options(setting.key()).get("format")).isEqualTo("textArea");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void columnsArePickedFromAListThatKeepsASavedOneThatIsGone(String id) {
    Node node = Nodes.withId(id).orElseThrow();
    Specs inputs = Specs.NONE;
    for (Port port : node.definition().inputs()) {
      if (port.type() == Port.Type.TABLE) {
        inputs = inputs.with(port, new TableSpec(COLUMNS.stream().map(Column::number).toList()));
      }
    }
    for (Setting<?> setting : node.definition().settings()) {
      boolean several = setting.type() instanceof ColumnNames;
      if (several || setting.type() instanceof ColumnName) {
        String key = setting.key();
        Page page = Page.of(node, Settings.DEFAULTS.withText(setting, "gone"), inputs);
        List<Object> offered =
            ((List<?>) page.options(key).get("possibleValues"))
                .stream().<Object>map(option -> at(option).get("id")).toList();
        assertThat(offered).endsWith(COLUMNS.get(0), COLUMNS.get(1), "gone");
        assertThat(page.apply(key, Map.of())).isEqualTo("gone");
        assertThat(page.type(key, several ? COLUMNS : COLUMNS.get(0)).apply(key, Map.of()))
            .isEqualTo(several ? Items.join(COLUMNS) : COLUMNS.get(0));
        assertThat(page.type(key, several ? List.of() : offered.get(0)).apply(key, Map.of()))
            .isEmpty();
      }
    }
  }

  @Test
  void aBadValueShowsBelowItsControlAndIsNotSaved() {
    Page page = Page.of("project").type("steps", "2.5");
    assertThat(at(page.update("steps")).values().toString())
        .contains("ERROR", "not a whole number");
    assertThatThrownBy(() -> page.apply("steps", Map.of())).hasMessageStartingWith("Steps");
    assertThat(page.type("steps", "25").update("steps")).isNull();
  }

  @Test
  void theFootPointsToAnErrorThatMayBeFoldedAway() {
    Page page = Page.of("simulate").type("tolerance", "tight");
    assertThat(page.options("tolerance").get("isAdvanced")).isEqualTo(true);
    assertThat(page.update("#foot").toString()).contains("advanced", "Tolerance");
  }

  @Test
  void unfinishedModelTextIsMarkedButSaved() {
    String text = "N' = r * N # <b>\ninit N = 1";
    Page page = Page.of("equation-model").type("text", text);
    assertThat(page.update("#foot").toString()).contains("WARNING", "'r'");
    assertThat(page.apply("text", Map.of())).isEqualTo(text);
    assertThat(page.type("text", "param r = 1\n" + text).update("#foot")).isNull();
  }

  @Test
  void aSettingThatAnotherRulesOutIsHiddenUnlessItIsWrong() {
    Page page = Page.of("simulate");
    assertThat(at(page.root(), "data").get("shown")).isEqualTo(page.shown());
    assertThat(page.shown()).contains("to");
    assertThat(page.type("times", "1, 2").shown()).contains("times").doesNotContain("to");
    assertThat(page.type("to", "soon").shown()).contains("to");
  }

  @Test
  void thePresentValuesFollowTheChosenModel() {
    Page page = Page.of("published-model");
    String first = page.update("set").toString();
    assertThat(first).contains("Present values", "=");
    assertThat(page.type("id", "usher-two-adult").update("set").toString())
        .contains("Present values")
        .isNotEqualTo(first);
  }

  @Test
  void aSettingThatAVariableGivesKeepsItsSavedValue() {
    Node node = Nodes.withId("project").orElseThrow();
    Page page =
        Page.of(node, Settings.DEFAULTS.withText(setting(node, "steps"), "12"), Specs.NONE)
            .type("steps", "7");
    assertThat(page.apply("steps", Map.of("model.steps", Map.of(Binding.USED, "years"))))
        .isEqualTo("12");
    assertThat(page.apply("steps", Map.of("model.steps", Map.of(Binding.EXPOSED, "years"))))
        .isEqualTo("7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "[]", "{data: {model: {}}, flowVariableSettings: {}}"})
  void aGarbledSubmissionIsRefusedAndNotTakenForTheDefaults(String json) {
    Node node = Nodes.withId("project").orElseThrow();
    assertThatThrownBy(() -> Submission.parse(json).settings(node.definition(), Settings.DEFAULTS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Open it again");
  }

  private static Setting<?> setting(Node node, String key) {
    return node.definition().settings().stream()
        .filter(s -> s.key().equals(key))
        .findAny()
        .orElseThrow();
  }

  private static Map<?, ?> find(Object list, String key, String value) {
    return ((List<?>) list)
        .stream()
            .map(Json::object)
            .filter(entry -> value.equals(entry.get(key)))
            .findAny()
            .orElseThrow();
  }

  private static Map<?, ?> at(Object tree, String... path) {
    Map<?, ?> part = Json.object(tree);
    for (String key : path) {
      part = Json.object(part.get(key));
    }
    return part;
  }
}
