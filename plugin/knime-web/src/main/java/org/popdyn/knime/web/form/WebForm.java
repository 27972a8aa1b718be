package org.popdyn.knime.web.form;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.NodeDescription;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/**
 * The web dialog of any node, made from the settings that it declares. The page's data has two
 * parts: {@code model} holds the controls' contents, and {@code shown} lists those that are in
 * sight. That is decided by Java code, so the page asks for an {@link #update} after every edit.
 */
public final class WebForm {
  private static final String MODEL = "#/properties/model";
  private static final String SHOWN = "#/properties/shown";
  private static final String FOOT = "#foot";

  private final Node node;
  private final List<Setting<?>> declared;
  private final Settings saved;
  private final Specs inputs;

  /** A form that opens with these values, and offers the names that are known of the inputs. */
  public WebForm(Node node, Settings saved, Specs inputs) {
    this.node = node;
    declared = node.definition().settings();
    this.saved = saved;
    this.inputs = inputs;
  }

  /**
   * All that the page needs to open.
   *
   * @param bindings the saved choice of flow variables, by the setting's key
   * @param variables the names of the variables that reach the node
   */
  public String describe(Map<String, Binding> bindings, Set<String> variables) {
    NodeDescription description = NodeDescription.of(node.definition());
    Map<String, Object> contents = each(setting -> control(setting).content(saved.text(setting)));
    Map<String, Object> schemas =
        each(setting -> control(setting).schema(description.help(setting)));
    Review review = new Review(node, saved, inputs, contents);
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("data", Map.of("model", contents, "shown", shown(review)));
    root.put("schema", object(Map.of("model", object(schemas))));
    root.put("ui_schema", Map.of("elements", elements()));
    root.put("persist", object(Map.of("model", object(each(setting -> Map.of())))));
    root.put("initialUpdates", messages(review));
    root.put(
        "globalUpdates",
        List.of(Map.of("trigger", Map.of("scope", MODEL), "dependencies", List.of(MODEL))));
    root.put("flowVariableSettings", variables(bindings, variables));
    return Json.write(root);
  }

  /** The messages and the controls to show after an edit, given the page's report of its data. */
  public Map<String, Object> update(Object dependencies) {
    if (!(Json.object(dependencies).get(MODEL) instanceof List<?> values) || values.size() != 1) {
      throw Json.garbled();
    }
    Review review =
        new Review(node, saved, inputs, Json.object(Json.object(values.get(0)).get("value")));
    List<Object> changes = new ArrayList<>(messages(review));
    changes.add(Map.of("scope", SHOWN, "values", only(shown(review))));
    return Map.of("state", "SUCCESS", "result", changes);
  }

  /** What the control with this key must hold to show its value in the given settings. */
  public Object value(String key, Settings settings) {
    return requireNonNull(
        each(setting -> control(setting).content(settings.text(setting))).get(key), key);
  }

  private Control control(Setting<?> setting) {
    return new Control(setting, saved.text(setting), inputs);
  }

  /** Each further tab of the Swing dialog is a section, with its advanced settings at the end. */
  private List<Object> elements() {
    List<Object> elements = new ArrayList<>(rows(on(Tab.FIRST)));
    for (Tab tab : node.definition().tabs()) {
      List<Setting<?>> settings = on(tab.title());
      Map<String, Object> section = new HashMap<>(Map.of("type", "Section", "label", tab.title()));
      section.put("elements", rows(settings));
      section.put("options", Map.of("isAdvanced", settings.stream().allMatch(Setting::advanced)));
      section.put("rule", shownWithAnyOf(settings));
      elements.add(section);
    }
    elements.add(placeForMessage(FOOT, false));
    return elements;
  }

  private List<Setting<?>> on(String tab) {
    return declared.stream()
        .filter(setting -> node.definition().tabOf(setting).equals(tab))
        .sorted(Comparator.comparing(Setting::advanced))
        .toList();
  }

  private List<Object> rows(List<Setting<?>> settings) {
    List<Object> rows = new ArrayList<>();
    for (Setting<?> setting : settings) {
      Map<String, Object> element = new HashMap<>(Map.of("type", "Control"));
      element.put("scope", MODEL + "/properties/" + setting.key());
      element.put("options", control(setting).options());
      element.put("rule", shownWithAnyOf(List.of(setting)));
      rows.add(element);
      rows.add(placeForMessage(setting.key(), setting.advanced()));
    }
    return rows;
  }

  private static Object shownWithAnyOf(List<Setting<?>> settings) {
    Object keys = Map.of("enum", settings.stream().map(Setting::key).toList());
    Object schema = Map.of("type", "array", "contains", keys);
    return Map.of("effect", "SHOW", "condition", Map.of("scope", SHOWN, "schema", schema));
  }

  private List<String> shown(Review review) {
    return declared.stream().filter(review::shows).map(Setting::key).toList();
  }

  private List<Object> messages(Review review) {
    List<Object> messages = new ArrayList<>();
    declared.forEach(setting -> messages.add(message(setting.key(), review.below(setting))));
    messages.add(message(FOOT, review.foot()));
    return messages;
  }

  private Map<String, Object> each(Function<Setting<?>, Object> part) {
    Map<String, Object> parts = new LinkedHashMap<>();
    declared.forEach(setting -> parts.put(setting.key(), part.apply(setting)));
    return parts;
  }

  private static Map<String, Object> variables(Map<String, Binding> bindings, Set<String> known) {
    Map<String, Object> all = new HashMap<>();
    bindings.forEach(
        (key, binding) -> {
          Map<String, @Nullable Object> one = new HashMap<>();
          one.put(Binding.USED, binding.used());
          one.put(Binding.EXPOSED, binding.exposed());
          one.put(
              "controllingFlowVariableAvailable",
              binding.used() != null && known.contains(binding.used()));
          all.put("model." + key, one);
        });
    return all;
  }

  private static Object placeForMessage(String id, boolean advanced) {
    Map<String, Object> element = new HashMap<>(Map.of("type", "Control", "id", id));
    element.put("options", Map.of("format", "textMessage", "isAdvanced", advanced));
    element.put("providedOptions", List.of("message"));
    return element;
  }

  private static Object message(String id, @Nullable Message message) {
    Object values = only(message == null ? null : message.json());
    return Map.of("id", id, "providedOptionName", "message", "values", values);
  }

  /** The page passes any value as a list with an entry for each row of a repeated group. */
  private static Object only(@Nullable Object value) {
    Map<String, @Nullable Object> entry = new HashMap<>();
    entry.put("indices", List.of());
    entry.put("value", value);
    return List.of(entry);
  }

  private static Object object(Map<String, Object> properties) {
    return Map.of("type", "object", "properties", properties);
  }
}
