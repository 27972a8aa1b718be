package org.popdyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.nodes.api.Node;

/** The manual's links and code. {@code DocumentationIT} runs its commands. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");

  @TempDir Path folder;

  static List<String> models() throws IOException {
    return Page.all().stream().flatMap(page -> page.blocksIn("pop").stream()).toList();
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyModelRunsWithoutAWarning(String text) {
    boolean rates = text.contains("' =") || text.contains("′ =");
    String node = text.contains("population ") ? "solve-age" : rates ? "simulate" : "project";
    assertThat(Outcome.of(folder, text, node + " --model -").lastNumber()).isPositive();
  }

  @ParameterizedTest
  @MethodSource("org.popdyn.cli.Page#all")
  void everyLinkLeadsSomewhere(Page page) {
    for (String link : links(page)) {
      String[] parts = link.split("#");
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      assertThat(target).as(link).exists();
      if (parts.length > 1) {
        assertThat(anchors(new Page(target))).as(link).contains(parts[1]);
      }
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(links(Page.README).stream().map(link -> Page.ROOT.resolve(link.split("#")[0])))
        .containsAll(
            Page.all().stream()
                .map(Page::file)
                .filter(f -> f.getParent().endsWith("docs"))
                .toList());
  }

  @Test
  void theNodeThatTheManualAddsIsOneClass() throws Exception {
    String source = new Page(Page.ROOT.resolve("docs/adding-a-node.md")).blocksIn("java").get(0);
    Path file = Files.writeString(folder.resolve("ParameterListNode.java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", folder.toString(), file.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Node node =
          (Node)
              loader
                  .loadClass("org.popdyn.nodes.model.ParameterListNode")
                  .getConstructor()
                  .newInstance();
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      byte[] model = "param r = 2, a = r / 4\nnext x = r * x - a\n".getBytes(UTF_8);
      Terminal terminal =
          new Terminal(new ByteArrayInputStream(model), out, System.err, false, folder);
      new NodeCommand(
              node, Options.parse(node.definition(), List.of("--model", "-", "--sorted")), terminal)
          .run();
      assertThat(out.toString(UTF_8)).isEqualTo("parameter,value\na,0.5\nr,2\n");
    }
  }

  private static List<String> links(Page page) {
    return LINK.matcher(page.prose()).results().map(found -> found.group(1)).toList();
  }

  /** As GitHub makes them of the headings. */
  private static List<String> anchors(Page page) {
    return page.prose()
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceAll("^#+ |[^\\p{L}\\d _-]", "")
                    .replace(' ', '-')
                    .toLowerCase(Locale.ROOT))
        .toList();
  }
}
