package org.popdyn.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.NodeDescription;
import org.popdyn.nodes.api.PlotNode;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Setting;

/** What every node owes its hosts. */
class NodeContractTest {
  static Stream<Named<Node>> nodes() {
    return Nodes.all().stream().map(node -> Named.of(node.definition().id(), node));
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void theDescriptionCoversEveryPortSettingAndView(Node node) {
    Definition definition = node.definition();
    NodeDescription description = NodeDescription.of(definition);
    assertThat(description.name()).isEqualTo(definition.name());
    assertThat(description.options().keySet())
        .containsExactlyInAnyOrderElementsOf(
            definition.settings().stream().map(Setting::label).toList());
    assertThat(description.options().values()).noneMatch(String::isBlank);
    assertThat(description.inputs()).hasSameSizeAs(definition.inputs());
    assertThat(description.outputs()).hasSameSizeAs(definition.outputs());
    assertThat(description.views()).hasSize(node instanceof PlotNode ? 1 : 0);
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void theIconHasTheSizeThatKnimeShows(Node node) throws IOException {
    Path folder = Path.of(System.getProperty("popdyn.root"), "node-descriptions");
    Matcher icon =
        Pattern.compile("icon=\"([^\"]+)\"")
            .matcher(Files.readString(folder.resolve(node.definition().factory() + ".xml")));
    assertThat(icon.find()).isTrue();
    BufferedImage image = ImageIO.read(folder.resolve(icon.group(1)).toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsOnly(16);
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void keysCanBeOptionsAndDefaultsSurviveAsText(Node node) {
    Definition definition = node.definition();
    assertThat(
            Stream.concat(
                definition.inputs().stream().map(Port::key),
                definition.settings().stream().map(Setting::key)))
        .doesNotHaveDuplicates()
        .allMatch(key -> key.matches("[a-z]+(-[a-z]+)*"));
    for (Setting<?> setting : definition.settings()) {
      assertThat((Object) setting.type().parse(setting.defaultText()))
          .isEqualTo(setting.defaultValue());
    }
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void noColumnIsGuessedWhileTheInputsAreUnknown(Node node) {
    assertThat(new TestRun(node).configure().tables()).isEmpty();
  }
}
