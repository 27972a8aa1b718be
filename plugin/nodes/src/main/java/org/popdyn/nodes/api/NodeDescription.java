package org.popdyn.nodes.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.popdyn.nodes.setting.Setting;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * A node's help, read from its KNIME description in node-descriptions/. All text is plain, except
 * that code stands in backticks.
 *
 * @param introduction paragraphs; a list item starts with "- ", and a code block with three
 *     backticks
 * @param options each setting's help, by its label
 */
public record NodeDescription(
    String name,
    String summary,
    List<String> introduction,
    Map<String, String> options,
    List<Entry> inputs,
    List<Entry> outputs,
    List<Entry> views) {

  /** The name and help of a port or a view. */
  public record Entry(String name, String help) {}

  public static NodeDescription of(Definition node) {
    Element root = read("/org/popdyn/nodes/descriptions/" + node.factory() + ".xml");
    Map<String, String> options = new LinkedHashMap<>();
    entries(root, "option").forEach(option -> options.put(option.name(), option.help()));
    return new NodeDescription(
        plain(all(root, "name").get(0)),
        plain(all(root, "shortDescription").get(0)),
        paragraphs(all(root, "intro").get(0)),
        Collections.unmodifiableMap(options),
        entries(root, "inPort"),
        entries(root, "outPort"),
        entries(root, "view"));
  }

  /** The help of one setting; empty if the description lacks it, which a test forbids. */
  public String help(Setting<?> setting) {
    return options.getOrDefault(setting.label(), "");
  }

  private static Element read(String resource) {
    try (InputStream xml = NodeDescription.class.getResourceAsStream(resource)) {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      return factory.newDocumentBuilder().parse(requireNonNull(xml, resource)).getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("Cannot read " + resource, e);
    }
  }

  private static List<Entry> entries(Element root, String tag) {
    return all(root, tag).stream().map(e -> new Entry(e.getAttribute("name"), plain(e))).toList();
  }

  private static List<String> paragraphs(Element intro) {
    List<String> paragraphs = new ArrayList<>();
    for (Element block : all(intro, "*")) {
      switch (block.getTagName()) {
        case "p" -> paragraphs.add(plain(block));
        case "li" -> paragraphs.add("- " + plain(block));
        case "pre" -> paragraphs.add("```\n" + block.getTextContent().strip() + "\n```");
        default -> {}
      }
    }
    return List.copyOf(paragraphs);
  }

  private static String plain(Element element) {
    StringBuilder text = new StringBuilder();
    for (var child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      String mark = child.getNodeName().equals("tt") ? "`" : "";
      text.append(mark).append(child.getTextContent()).append(mark);
    }
    return text.toString().strip().replaceAll("\\s+", " ");
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
