package org.popdyn.nodes.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.setting.Setting;

class LazyLoadingTest {
  /** Does all that a host does short of drawing, in a JVM of its own. */
  static final class Host {
    private Host() {}

    public static void main(String[] arguments) {
      Nodes.all().forEach(node -> node.definition().settings().forEach(Setting::defaultText));
      Plots.bytes(Plots.of("time,N / 0,1").run().outputFigure()::save);
      Plots.bytes(Diagrams.ofCells("from,to,A / a,a,1").run().outputFigure()::save);
    }
  }

  @Test
  void nothingGraphicalIsLoadedUntilSomethingIsDrawn() throws IOException, InterruptedException {
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName())
            .redirectErrorStream(true)
            .start();
    List<String> loaded = new String(host.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(host.waitFor()).isZero();
    assertThat(loaded).anyMatch(line -> line.contains(PlotSeriesNode.class.getName()));
    assertThat(loaded)
        .noneMatch(
            line ->
                line.matches(
                    ".* (java\\.awt|javax\\.swing|org\\.jfree|org\\.apache\\.batik)\\..*"));
  }
}
