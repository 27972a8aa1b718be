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
    List<Setting<?>> found =
        node(factory).settings().stream().filter(s -> s.key().equals(key)).toList();
    assertThat(found).hasSize(1);
    assertThat(EntryType.of(found.get(0))).isEqualTo(type);
    if (found.get(0).type() instanceof Choice choice) {
      assertThat(choice.keys()).containsAll(words(choices));
    }
  }

  private static Definition node(String factory) {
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
