package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.workflow.NodeContainer;
import org.osgi.framework.Bundle;

/**
 * Does to a node's web dialog what the page in a browser does, through KNIME's NodeDialogManager.
 * That is internal, so it is called by reflection: the other tests must compile without it.
 */
record WebPage(WorkflowNode node, JsonObject opened) {
  static final String USED = "controllingFlowVariableName";
  private static final String BUNDLE = "org.knime.core.ui";
  private static final String MANAGER = "org.knime.core.webui.node.dialog.NodeDialogManager";
  private static final String PAGE =
      "org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialogUIExtension";
  private static final Gson GSON = new Gson();

  /**
   * To be called before {@link CleanLog} listens. A KNIME that was compiled without the scripts of
   * its page logs an error when it first looks for them, and these tests need none.
   */
  static void require() throws ClassNotFoundException {
    Bundle ui = Platform.getBundle(BUNDLE);
    assumeTrue(
        ui != null && ui.getVersion().toString().startsWith("5.8."),
        "Needs the bundle org.knime.core.ui of KNIME 5.8.");
    Class.forName(PAGE, true, type(PAGE).getClassLoader());
  }

  /** Whether KNIME would open a web dialog, and not the Swing one. */
  static boolean isPreferredFor(WorkflowNode node) throws Exception {
    return (Boolean)
        type(MANAGER)
            .getMethod("hasNodeDialog", NodeContainer.class)
            .invoke(null, node.container());
  }

  static WebPage open(WorkflowNode node) throws Exception {
    JsonObject answer = serve(node, "callInitialDataService");
    assertThat(answer.keySet()).as("%s", answer).contains("result");
    return new WebPage(node, answer.getAsJsonObject("result"));
  }

  static JsonObject serve(WorkflowNode node, String service, String... request) throws Exception {
    Object manager = type(MANAGER).getMethod("getInstance").invoke(null);
    Object services = type(MANAGER).getMethod("getDataServiceManager").invoke(manager);
    Class<?> wrapper = type("org.knime.core.webui.node.NodeWrapper");
    Object wrapped = wrapper.getMethod("of", NodeContainer.class).invoke(null, node.container());
    Object answer =
        request.length == 0
            ? services.getClass().getMethod(service, wrapper).invoke(services, wrapped)
            : services
                .getClass()
                .getMethod(service, wrapper, String.class)
                .invoke(services, wrapped, request[0]);
    return JsonParser.parseString((String) answer).getAsJsonObject();
  }

  JsonObject contents() {
    return opened.getAsJsonObject("data").getAsJsonObject("model");
  }

  JsonObject bindings() {
    return opened.getAsJsonObject("flowVariableSettings");
  }

  WebPage type(String key, Object content) {
    contents().add(key, GSON.toJsonTree(content));
    return this;
  }

  WebPage bind(String key, @Nullable String used, @Nullable String exposed) {
    JsonObject binding = new JsonObject();
    binding.addProperty(USED, used);
    binding.addProperty("exposedFlowVariableName", exposed);
    bindings().add("model." + key, binding);
    return this;
  }

  /** The messages that the page shows after an edit, as JSON. */
  String messages() throws Exception {
    Object values = List.of(Map.of("indices", List.of(), "value", contents()));
    JsonObject answer =
        call("settings.update2", List.of("", Map.of(), Map.of("#/properties/model", values)));
    assertThat(answer.keySet()).as("%s", answer).contains("result");
    return answer.toString();
  }

  List<String> variablesFor(String key) throws Exception {
    return aboutVariable("getAvailableFlowVariables", key)
        .getAsJsonArray("result")
        .asList()
        .stream()
        .map(variable -> variable.getAsJsonObject().get("name").getAsString())
        .toList();
  }

  JsonObject preview(String key) throws Exception {
    return aboutVariable("getFlowVariableOverrideValue", key);
  }

  void apply() throws Exception {
    assertThat(tryToApply()).isEmpty();
  }

  /** The reason for which KNIME refuses, or nothing. */
  String tryToApply() throws Exception {
    JsonObject answer = serve(node, "callApplyDataService", submission());
    JsonElement error = answer.get("error");
    assertThat(answer.get("isApplied").getAsBoolean()).isEqualTo(error == null);
    return error == null ? "" : error.getAsString();
  }

  private JsonObject aboutVariable(String method, String key) throws Exception {
    return call("flowVariables." + method, List.of(submission(), List.of("model", key)));
  }

  private JsonObject call(String method, List<Object> arguments) throws Exception {
    Object request = Map.of("jsonrpc", "2.0", "id", 1, "method", method, "params", arguments);
    return serve(node, "callRpcDataService", GSON.toJson(request));
  }

  private String submission() {
    return GSON.toJson(Map.of("data", opened.get("data"), "flowVariableSettings", bindings()));
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Platform.getBundle(BUNDLE).loadClass(name);
  }
}
