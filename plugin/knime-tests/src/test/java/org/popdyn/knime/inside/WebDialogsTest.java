package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;

/** The web dialogs in a KNIME without a screen. KNIME logs a refusal as an error. */
@Tag("web-executor")
class WebDialogsTest {
  private static final String ALL_NODES = "org.popdyn.knime.inside.RepositoryTest#nodes";

  @BeforeAll
  static void requireTheWebInterface() throws Exception {
    WebPage.require();
  }

  @ParameterizedTest
  @MethodSource(ALL_NODES)
  @ExtendWith(CleanLog.class)
  void opensWithNothingConnectedAndSavesTheDefaults(String name) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode node = workflow.add(name);
      NodeSettings defaults = node.settings();
      assertThat(WebPage.isPreferredFor(node)).isTrue();
      WebPage page = WebPage.open(node);
      assertThat(page.contents().keySet()).containsExactlyInAnyOrderElementsOf(keys(defaults));
      assertThat(page.messages()).doesNotContain("ERROR", "could not be checked");
      page.apply();
      assertThat(node.container().getNodeSettings().getNodeSettings("model")).isEqualTo(defaults);
    }
  }

  @ParameterizedTest
  @MethodSource(ALL_NODES)
  void refusesTextThatIsNoNumberAndKeepsTheSavedSettings(String name) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode node = workflow.add(name);
      WebPage.open(node).apply();
      NodeSettings before = node.settings();
      for (String key : keys(before)) {
        if (before.getEntry(key).getType().name().matches("xint|xdouble")) {
          WebPage page = WebPage.open(node).type(key, "many");
          assertThat(page.messages()).as(key).contains("ERROR", "is not a number");
          assertThat(page.tryToApply()).as(key).contains("'many' is not a number");
        }
      }
      assertThat(node.settings()).isEqualTo(before);
    }
  }

  /** Variables reach only a node that is connected. The examples hold every node. */
  @ParameterizedTest
  @EnumSource
  @ExtendWith(CleanLog.class)
  void everySettingOfAnExampleCanBeTypedOrTakenFromAVariable(Example example) throws Exception {
    try (Workflow workflow = example.create();
        Workflow fresh = Workflow.create()) {
      for (WorkflowNode node : workflow.popDynNodes()) {
        NodeSettings values = node.settings();
        node.edit(values::copyTo);
        for (String key : keys(values)) {
          workflow.define(FlowVariablesTest.variable(node.number() + " " + key, values, key));
        }
      }
      List<WebPage> pages = new ArrayList<>();
      for (WorkflowNode node : workflow.execute().popDynNodes()) {
        WebPage page = WebPage.open(node);
        assertThat(page.messages()).as(node.name()).doesNotContain("ERROR", "WARNING");
        assertThatANewNodeTakes(page, fresh.addByFactory(node.factory()));
        if (page.bindings().isEmpty()) {
          page.apply();
          assertThat(node.isExecuted()).as("%s after OK without an edit", node.name()).isTrue();
        }
        // An edit takes the variables from the nodes after it, so those come first.
        pages.add(0, bindEverySetting(page));
      }
      for (WebPage page : pages) {
        NodeSettings before = page.node().settings();
        page.apply();
        assertThat(page.node().settings()).isEqualTo(before);
        assertThat(used(WebPage.open(page.node()))).isNotEmpty().isEqualTo(used(page));
      }
    }
  }

  @Test
  @ExtendWith(CleanLog.class)
  void aVariableRulesItsSettingAndLeavesTheTypedValue() throws Exception {
    Workflow workflow = Example.MATRIX_PROJECTION.create();
    try (workflow) {
      workflow.define(new FlowVariable("years", 7));
      workflow.define(new FlowVariable("wet", 0.5));
      WorkflowNode node = workflow.node("Matrix Projection");
      WebPage page = WebPage.open(node).bind("steps", "years", "used");
      assertThat(page.variablesFor("steps")).contains("years").doesNotContain("wet");
      assertThat(page.preview("steps").get("result").getAsString()).isEqualTo("7");
      page.type("steps", "7").apply();
      workflow.execute().save();
      assertThat(node.rows()).hasSize(8);
      assertThat(node.settings().getInt("steps")).isEqualTo(30);
      assertThat(
              node.port()
                  .getFlowObjectStack()
                  .getAllAvailableFlowVariables()
                  .get("used")
                  .getIntValue())
          .isEqualTo(7);
    }
    try (Workflow reopened = Workflow.open(workflow.folder())) {
      WorkflowNode node = reopened.node("Matrix Projection");
      WebPage page = WebPage.open(node);
      assertThat(page.contents().get("steps").getAsString()).isEqualTo("7");
      page.bind("steps", null, null).type("steps", "2").apply();
      reopened.execute();
      assertThat(node.rows()).hasSize(3);
    }
  }

  @ParameterizedTest
  @CsvSource({"years, not -3", "gone, No flow variable"})
  void aVariableThatIsBadOrMissingDoesNotLockTheDialog(String variable, String reason)
      throws Exception {
    try (Workflow workflow = Example.MATRIX_PROJECTION.create()) {
      workflow.define(new FlowVariable("years", -3));

      WorkflowNode node = workflow.node("Matrix Projection").bind("steps", variable);
      WebPage page = WebPage.open(node);
      assertThat(page.contents().get("steps").getAsString()).isEqualTo("30");
      assertThat(page.preview("steps").get("error").toString()).contains(reason);
      page.bind("steps", null, null).apply();
      workflow.execute();
      assertThat(node.rows()).hasSize(31);
    }
  }

  @Test
  void aNodeFromALaterReleaseAsksForAnUpdateAndKeepsItsSettings() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode node = workflow.add("Project");
      WebPage page = WebPage.open(node);
      node.set("not-yet-written", "kept");
      assertThat(WebPage.serve(node, "callInitialDataService").get("userError").toString())
          .contains("Update PopDyn");
      assertThat(page.tryToApply()).contains("Update PopDyn");
      assertThat(node.settings().getString("not-yet-written")).isEqualTo("kept");
    }
  }

  @ParameterizedTest
  @EnumSource
  @ExtendWith(CleanLog.class)
  void aStoredWorkflowOpensAsBefore(Example example) throws Exception {
    try (Workflow workflow = example.openStored()) {
      assertThat(workflow.popDynNodes()).isNotEmpty().allMatch(WorkflowNode::isExecuted);
      for (WorkflowNode node : workflow.popDynNodes()) {
        assertThat(WebPage.open(node).messages()).as(node.name()).doesNotContain("ERROR");
      }
    }
  }

  private static void assertThatANewNodeTakes(WebPage filled, WorkflowNode node) throws Exception {
    WebPage page = WebPage.open(node);
    filled.contents().asMap().forEach(page::type);
    page.apply();
    NodeSettings wanted = filled.node().settings();
    for (String key : keys(wanted)) {
      if (!filled.bindings().has("model." + key)) {
        assertThat(node.settings().getEntry(key)).as(key).isEqualTo(wanted.getEntry(key));
      }
    }
  }

  private static Map<String, JsonElement> used(WebPage page) {
    Map<String, JsonElement> used = new HashMap<>();
    page.bindings()
        .asMap()
        .forEach((path, each) -> used.put(path, each.getAsJsonObject().get(WebPage.USED)));
    return used;
  }

  private static WebPage bindEverySetting(WebPage page) throws Exception {
    for (String key : page.contents().keySet()) {
      if (!page.bindings().has("model." + key)) {
        String variable = page.node().number() + " " + key;
        assertThat(page.variablesFor(key)).contains(variable);
        assertThat(page.bind(key, variable, null).preview(key).get("result"))
            .as(variable)
            .isEqualTo(page.contents().get(key));
      }
    }
    return page;
  }

  private static List<String> keys(NodeSettings settings) {
    return settings.keySet().stream().filter(key -> !key.endsWith("_Internals")).toList();
  }
}
