package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.imageio.ImageIO;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.Node;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.extension.CategoryExtensionManager;
import org.knime.core.node.extension.NodeFactoryExtension;
import org.knime.core.node.extension.NodeFactoryExtensionManager;
import org.knime.core.node.port.PortType;
import org.popdyn.knime.tests.Built;

/** The nodes as KNIME's node repository finds them. */
@ExtendWith(CleanLog.class)
class RepositoryTest {
  /** Every node that has a description, by the beginning of its factory's name. */
  static List<String> nodes() throws Exception {
    try (Stream<Path> files = Files.list(Built.ROOT.resolve("node-descriptions"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith("NodeFactory.xml"))
          .map(name -> name.replace("NodeFactory.xml", ""))
          .sorted()
          .toList();
    }
  }

  @Test
  void findsEveryNodeThroughTheExtensionPoint() throws Exception {
    List<NodeFactoryExtension> ours =
        StreamSupport.stream(
                NodeFactoryExtensionManager.getInstance().getNodeFactoryExtensions().spliterator(),
                false)
            .filter(node -> node.getPlugInSymbolicName().equals("org.popdyn.knime"))
            .toList();
    assertThat(ours)
        .extracting(NodeFactoryExtension::getFactoryClassName)
        .containsExactlyInAnyOrderElementsOf(
            nodes().stream().map(node -> Workflow.FACTORIES + node + "NodeFactory").toList());
    assertThat(ours).extracting(node -> node.getCategoryPath()).containsOnly("/community/popdyn");
    assertThat(CategoryExtensionManager.getInstance().getCategoryExtensions())
        .containsKey("/community/popdyn");
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void hasAValidDescriptionAndAnIcon(String name) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      Node node = workflow.add(name).container().getNode();
      NodeFactory<?> factory = node.getFactory();
      try (InputStream xml = factory.getClass().getResourceAsStream(name + "NodeFactory.xml")) {
        SchemaFactory.newDefaultInstance()
            .newSchema(NodeFactory.class.getResource("Node_v4.1.xsd"))
            .newValidator()
            .validate(new StreamSource(xml));
      }
      assertThat(factory.getIcon().toString()).contains("org/popdyn/knime/nodes/");
      assertThat(ImageIO.read(factory.getIcon()).getWidth()).isEqualTo(16);
      for (int port = 0; port < node.getNrInPorts() - 1; port++) {
        assertThat(factory.getInportDescription(port))
            .isNotBlank()
            .doesNotContain("No description");
      }
      for (int port = 0; port < node.getNrOutPorts() - 1; port++) {
        assertThat(factory.getOutportDescription(port))
            .isNotBlank()
            .doesNotContain("No description");
      }
    }
  }

  @Test
  void registersTheModelPort() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      PortType type = workflow.add("PublishedModel").port().getPortType();
      assertThat(type.getName()).isEqualTo("Population Model");
      assertThat(type.getColor() & 0xffffff).isEqualTo(0x2e8b57);
    }
  }
}
