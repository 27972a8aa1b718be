package org.popdyn.nodes.plot.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.plot.Diagrams;
import org.popdyn.nodes.plot.PlotLifeCycleNode;
import org.popdyn.nodes.plot.Plots;

/** The stored files stand for saved workflows, so they never change. */
class SavedDiagramTest {
  private static String stored(String name) throws IOException {
    try (InputStream in = SavedDiagramTest.class.getResourceAsStream(name + "-1.txt")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static Figure restore(String text) throws IOException {
    return new PlotLifeCycleNode().restore(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      heat-map | from,to,contribution / y,a,-0.1 / a,a,
      life-cycle | from,to,A,U,F / y,a,0.5,0.5,0 / a,y,3,0,3
      """)
  void whatWasSavedGivesTheSamePicture(String name, String cells) throws IOException {
    Figure drawn = Diagrams.ofCells(cells).set("title", "5%\nmore").run().outputFigure();
    byte[] picture = Plots.bytes(drawn::writePng);
    assertThat(Plots.bytes(restore(stored(name))::writePng)).isEqualTo(picture);
    String saved = new String(Plots.bytes(drawn::save), UTF_8);
    assertThat(Plots.bytes(restore(saved)::writePng)).isEqualTo(picture);
  }

  @ParameterizedTest
  @ValueSource(strings = {"heat-map", "life-cycle"})
  void aFileThatIsCutShortOrTooNewIsRefused(String name) throws IOException {
    String text = stored(name);
    for (int length = 0; length < text.strip().length(); length++) {
      String start = text.substring(0, length);
      assertThatIOException().isThrownBy(() -> restore(start)).withMessageContaining("damaged");
    }
    assertThatIOException()
        .isThrownBy(() -> restore(text.replaceFirst(" 1", " 3")))
        .withMessageContaining("newer PopDyn");
  }

  @ParameterizedTest
  @CsvSource({
    "heat-map, 0 2, 0 2000000000",
    "heat-map, DIVERGING, LOG",
    "heat-map, width 1600, width 0",
    "life-cycle, to 1, to 2",
    "life-cycle, value 3, value Infinity",
    "life-cycle, ROW, SPIRAL"
  })
  void nonsenseIsRefused(String name, String sound, String damaged) throws IOException {
    String text = stored(name).replace(sound, damaged);
    assertThatIOException().isThrownBy(() -> restore(text)).withMessageContaining("damaged");
  }
}
