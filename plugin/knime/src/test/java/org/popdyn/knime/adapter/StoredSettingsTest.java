package org.popdyn.knime.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.junit.jupiter.api.Test;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Loads the settings that KNIME saved in the stored workflows, which needs no KNIME. */
class StoredSettingsTest {
  private static final Path STORED = Path.of(System.getProperty("popdyn.root"), "test-workflows");
  private static final String FACTORIES = "org.popdyn.knime.nodes.";

  /** KNIME writes a control character as %% and five digits. */
  private static final Pattern ESCAPE = Pattern.compile("%%(\\d{5})");

  @Test
  void theSavedSettingsOfEveryNodeLoad() throws Exception {
    XPath path = XPathFactory.newInstance().newXPath();
    Set<String> loaded = new HashSet<>();
    List<Path> files;
    try (Stream<Path> tree = Files.walk(STORED)) {
      files = tree.filter(file -> file.endsWith("settings.xml")).toList();
    }
    for (Path file : files) {
      Document saved =
          DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
      String factory = path.evaluate("/config/entry[@key='factory']/@value", saved);
      if (factory.startsWith(FACTORIES)) {
        Definition node = SavedNamesTest.node(factory.substring(FACTORIES.length()));
        String entries = "/config/config[@key='model']/entry[@key!='format_Internals']";
        for (var entry : path.evaluateExpression(entries, saved, XPathNodes.class)) {
          load(node, (Element) entry, file);
          loaded.add(node.id());
        }
      }
    }
    assertThat(Nodes.all())
        .map(node -> node.definition().id())
        .containsExactlyInAnyOrderElementsOf(loaded);
  }

  private static void load(Definition node, Element entry, Path file) {
    String key = entry.getAttribute("key");
    String text =
        ESCAPE
            .matcher(entry.getAttribute("value"))
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1)))));
    Setting<?> setting = SavedNamesTest.setting(node, key);
    EntryType type = EntryType.of(setting);
    assertThat(entry.getAttribute("type"))
        .as("%s in %s", key, file)
        .isEqualTo("x" + type.name().toLowerCase(Locale.ROOT));
    String again = Settings.DEFAULTS.withText(setting, text).text(setting);
    if (type == EntryType.DOUBLE) {
      assertThat(Double.valueOf(again)).as("%s in %s", key, file).isEqualTo(Double.valueOf(text));
    } else {
      assertThat(again).as("%s in %s", key, file).isEqualTo(text);
    }
  }
}
