package org.popdyn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.published.Catalogue;

class HelpTest {
  private static final Path ROOT = Path.of(System.getProperty("popdyn.root"));

  private static String output(String command) {
    return Outcome.of(ROOT, "", command).result();
  }

  @Test
  void eachNodeIsListedAndExplainsEachOfItsOptions() {
    for (Node node : Nodes.all()) {
      Definition definition = node.definition();
      assertThat(output("nodes")).contains(definition.id());
      assertThat(output(definition.id() + " --help"))
          .contains(Options.keys(definition).stream().map(key -> "\n  --" + key).toList());
      assertThat(Options.keys(definition)).doesNotHaveDuplicates();
    }
  }

  @Test
  void thePublishedModelsAreListed() {
    assertThat(output("models").lines().map(line -> line.split(" ")[0])).isEqualTo(Catalogue.ids());
  }

  @Test
  void theVersionIsTheOneToCite() throws IOException {
    assertThat(Files.readAllLines(ROOT.resolve("CITATION.cff")))
        .contains(output("--version").strip().replace("PopDyn", "version:"));
  }

  @Test
  void theManualIsUpToDate() throws IOException {
    assertThat(Files.readString(ROOT.resolve("docs/nodes.md")))
        .as("Run ./popdyn manual > docs/nodes.md")
        .isEqualToNormalizingNewlines(output("manual"));
  }
}
