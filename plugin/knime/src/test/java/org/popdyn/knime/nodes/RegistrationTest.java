package org.popdyn.knime.nodes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Node;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The factories cannot be loaded without KNIME, so these tests look at the files. */
class RegistrationTest {
  static List<Node> nodes() {
    return Nodes.all();
  }

  @Test
  void pluginXmlListsEveryNodeOnce() throws Exception {
    String folder = getClass().getPackageName() + ".";
    assertThat(elements("/plugin.xml", "node"))
        .extracting(node -> node.getAttribute("factory-class"))
        .containsExactlyInAnyOrderElementsOf(
            nodes().stream().map(node -> folder + node.definition().factory()).toList());
  }

  @Test
  void everyNodeIsInACategoryOfOurs() throws Exception {
    List<String> paths =
        elements("/plugin.xml", "category").stream()
            .map(c -> c.getAttribute("path") + "/" + c.getAttribute("level-id"))
            .toList();
    assertThat(paths).allMatch(path -> path.startsWith("/community/"));
    assertThat(elements("/plugin.xml", "node"))
        .extracting(node -> node.getAttribute("category-path"))
        .isSubsetOf(paths);
    for (Element category : elements("/plugin.xml", "category")) {
      assertIcon("/" + category.getAttribute("icon"));
    }
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void hasAFactoryThatMakesIt(Node node) throws Exception {
    try (InputStream factory = resource(node.definition().factory() + ".class").openStream()) {
      assertThat(new String(factory.readAllBytes(), ISO_8859_1))
          .contains(node.getClass().getName().replace('.', '/'));
    }
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void hasItsDescriptionAndIconBesideTheFactory(Node node) throws Exception {
    assertIcon(
        elements(node.definition().factory() + ".xml", "knimeNode").get(0).getAttribute("icon"));
  }

  private static void assertIcon(String name) throws Exception {
    BufferedImage icon = ImageIO.read(resource(name));
    assertThat(List.of(icon.getWidth(), icon.getHeight())).as(name).containsOnly(16);
  }

  private static List<Element> elements(String file, String tag) throws Exception {
    try (InputStream xml = resource(file).openStream()) {
      NodeList found =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(xml)
              .getElementsByTagName(tag);
      return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
    }
  }

  private static URL resource(String name) {
    URL url = RegistrationTest.class.getResource(name);
    assertThat(url).as(name).isNotNull();
    return url;
  }
}
