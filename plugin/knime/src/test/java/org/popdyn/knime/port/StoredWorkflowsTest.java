package org.popdyn.knime.port;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.PlotNode;
import org.popdyn.nodes.port.ModelSpec;

/** Reads our own files in the workflows that KNIME saved, which needs no KNIME. */
class StoredWorkflowsTest {
  private static final Path STORED = Path.of(System.getProperty("popdyn.root"), "test-workflows");

  @Test
  void everySavedModelCanBeReadAndFitsItsSavedSpec() throws IOException {
    List<Path> ports = portsThatHold("org.popdyn.knime.port.ModelPortObject");
    Set<ModelKind> kinds = EnumSet.noneOf(ModelKind.class);
    for (Path port : ports) {
      Model model = ModelFile.read(text(port.resolve("object/portobject.zip"), "model.pop"));
      assertThat(SpecText.read(text(port.resolve("spec/spec.zip"), "spec.txt")))
          .as("%s", port)
          .usingRecursiveComparison()
          .ignoringFields("inputs", "names") // which earlier releases did not save
          .isEqualTo(ModelSpec.of(model));
      kinds.add(ModelSpec.of(model).kind());
    }
    assertThat(kinds).as("The kinds of which a port is stored").containsOnly(ModelKind.values());
  }

  @Test
  void everySavedFigureCanBeDrawn() throws IOException {
    List<Path> figures = files().stream().filter(file -> file.endsWith("internal/figure")).toList();
    assertThat(figures).isNotEmpty();
    for (Path figure : figures) {
      ByteArrayOutputStream svg = new ByteArrayOutputStream();
      try (InputStream in = Files.newInputStream(figure)) {
        nodeOf(figure).restore(in).writeSvg(svg);
      }
      assertThat(svg.toString(UTF_8)).as("%s", figure).contains("<svg", "<path");
    }
  }

  @Test
  void everyNodeIsInOne() throws IOException {
    StringBuilder settings = new StringBuilder();
    for (Path file : files()) {
      settings.append(file.endsWith("settings.xml") ? Files.readString(file) : "");
    }
    assertThat(Nodes.all())
        .extracting(node -> node.definition().factory())
        .allMatch(factory -> settings.indexOf("org.popdyn.knime.nodes." + factory) >= 0);
  }

  @Test
  void noneTellsWhereOrByWhomItWasSaved() throws IOException {
    for (Path file : files()) {
      assertThat(Files.readString(file, ISO_8859_1))
          .as("%s", file)
          .doesNotContainPattern("value=\"(file:|/|[A-Z]:\\\\)")
          .doesNotContainPattern(
              "(authored|lastEdited)-by\" type=\"xstring\" value=\"(?!PopDyn\")");
    }
  }

  private static PlotNode nodeOf(Path figure) throws IOException {
    String settings = Files.readString(figure.getParent().resolveSibling("settings.xml"));
    return (PlotNode)
        Nodes.all().stream()
            .filter(node -> settings.contains("." + node.definition().factory()))
            .findAny()
            .orElseThrow();
  }

  private static List<Path> portsThatHold(String objectClass) throws IOException {
    Stream.Builder<Path> ports = Stream.builder();
    for (Path file : files()) {
      if (file.endsWith("settings.xml") && Files.readString(file).contains(objectClass)) {
        // KNIME saves a table under other names, and no node has both a model and an image.
        try (Stream<Path> folders = Files.list(file.getParent())) {
          List<Path> found =
              folders.filter(port -> Files.exists(port.resolve("object/portobject.zip"))).toList();
          assertThat(found).as("%s", file).hasSize(1).allSatisfy(ports::add);
        }
      }
    }
    return ports.build().toList();
  }

  private static List<Path> files() throws IOException {
    try (Stream<Path> tree = Files.walk(STORED)) {
      return tree.filter(Files::isRegularFile).toList();
    }
  }

  private static String text(Path archive, String entry) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return new String(zip.getInputStream(zip.getEntry(entry)).readAllBytes(), UTF_8);
    }
  }
}
