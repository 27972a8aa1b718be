package org.popdyn.knime.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Setting;

/** A workflow holds factories by name, ports by position, and settings by key and type. */
class SavedNamesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "saved-ports.csv", numLinesToSkip = 1)
  void portsKeepTheirPlacesAndNewInputsAreOptional(String factory, String inputs, String outputs) {
    Definition node = node(factory);
    List<String> savedInputs = words(inputs);
    List<String> present = describe(node.inputs());
    assertThat(present).hasSizeGreaterThanOrEqualTo(savedInputs.size());
    assertThat(present.subList(0, savedInputs.size())).isEqualTo(savedInputs);
    assertThat(node.inputs().subList(savedInputs.size(), present.size())).allMatch(Port::optional);
    assertThat(describe(node.outputs())).startsWith(words(outputs).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "saved-settings.csv", numLinesToSkip = 1)
  void settingsKeepTheirKeysTypesAndChoices(
      String factory, String key, EntryType type, String choices) {
    Setting<?> setting = setting(node(factory), key);
    assertThat(EntryType.of(setting)).isEqualTo(type);
    if (setting.type() instanceof Choice choice) {
      assertThat(choice.keys()).containsAll(words(choices));
    }
  }

  static Setting<?> setting(Definition node, String key) {
    List<Setting<?>> found = node.settings().stream().filter(s -> s.key().equals(key)).toList();
    assertThat(found).as("Saved workflows need %s of %s", key, node.id()).hasSize(1);
    return found.get(0);
  }

  static Definition node(String factory) {
    return Nodes.all().stream()
        .map(Node::definition)
        .filter(node -> node.factory().equals(factory))
        .findAny()
        .orElseThrow(() -> new AssertionError("Saved workflows need " + factory));
  }

  private static List<String> describe(List<Port> ports) {
    return ports.stream().map(p -> p.key() + ":" + p.type() + (p.optional() ? "?" : "")).toList();
  }

  private static List<String> words(String text) {
    return text == null ? List.of() : List.of(text.split(" "));
  }
}
