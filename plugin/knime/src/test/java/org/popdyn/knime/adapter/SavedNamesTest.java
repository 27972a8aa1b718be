package org.popdyn.knime.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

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

  /** A command that leaves an option out means its default, so that must stay too. */
  @ParameterizedTest
  @CsvFileSource(resources = "saved-settings.csv", numLinesToSkip = 1, maxCharsPerColumn = 20_000)
  void settingsKeepTheirKeysTypesChoicesAndDefaults(
      String factory, String key, EntryType type, String choices, String usual, String other) {
    Setting<?> setting = setting(node(factory), key);
    assertThat(EntryType.of(setting)).isEqualTo(type);
    assertThat(choices(setting)).containsAll(words(choices));
    assertThat(setting.defaultText()).isEqualTo(usual);
    assertThat(Settings.DEFAULTS.withText(setting, other).text(setting)).isEqualTo(other);
  }

  @Test
  void everyPortAndSettingIsPinned() throws IOException {
    String ports = fixture("saved-ports.csv");
    String settings = fixture("saved-settings.csv");
    List<String> missing = new ArrayList<>();
    for (Node each : Nodes.all()) {
      Definition node = each.definition();
      String row =
          String.join(
              ",",
              node.factory(),
              String.join(" ", describe(node.inputs())),
              String.join(" ", describe(node.outputs())));
      if (!ports.contains("\n" + row + "\n")) {
        missing.add(row);
      }
      for (Setting<?> setting : node.settings()) {
        String start =
            String.join(
                ",",
                node.factory(),
                setting.key(),
                EntryType.of(setting).name(),
                String.join(" ", choices(setting)),
                "");
        if (!settings.contains("\n" + start)) {
          missing.add(
              start + '"' + setting.defaultText().replace("\"", "\"\"") + "\",\"ANOTHER VALUE\"");
        }
      }
    }
    assertThat(String.join("\n", missing))
        .as("Add these rows to saved-ports.csv and saved-settings.csv")
        .isEmpty();
  }

  private static String fixture(String name) throws IOException {
    try (InputStream in = SavedNamesTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static List<String> choices(Setting<?> setting) {
    return setting.type() instanceof Choice choice ? List.copyOf(choice.keys()) : List.of();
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
