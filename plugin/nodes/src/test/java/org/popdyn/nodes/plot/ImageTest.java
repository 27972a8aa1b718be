package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.api.Figure;

class ImageTest {
  private static final String BLUE = "rgb(0,114,178)";

  private static BufferedImage png(TestRun run) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Plots.bytes(run.run().outputFigure()::writePng)));
  }

  private static int colourAt(BufferedImage image, double x, double y) {
    return image.getRGB((int) Math.round(2 * x), (int) Math.round(2 * y)) & 0xffffff;
  }

  @Test
  void linesPassThroughTheirValuesAsTheTicksMeasureThem() throws IOException {
    TestRun run = Plots.of("time,N / 0,300 / 4,700 / 10,700");
    Svg svg = Svg.of(run);
    double low = svg.tick("300", "y2");
    double high = svg.tick("700", "y2");
    assertThat(high).isLessThan(low);
    assertThat(svg.line(BLUE))
        .containsExactly(
            new double[] {
              svg.tick("0", "x2"), low, svg.tick("4", "x2"), high, svg.tick("10", "x2"), high
            },
            within(0.02));
    BufferedImage image = png(run);
    assertThat(colourAt(image, svg.tick("7", "x2"), high)).isEqualTo(0x0072b2);
    assertThat(colourAt(image, svg.tick("7", "x2") + 9, high + 9)).isEqualTo(0xffffff);
  }

  @Test
  void logAxesPlaceValuesAtTheirTicks() {
    Svg svg =
        Svg.of(Plots.of("time,N / 1,1000 / 100,0.01").set("log-x", "true").set("log-y", "true"));
    assertThat(svg.line(BLUE)[1]).isCloseTo(svg.tick("1000", "y2"), within(0.02));
    assertThat(svg.line(BLUE)[3]).isCloseTo(svg.tick("0.01", "y2"), within(0.02));
    assertThat((svg.line(BLUE)[0] + svg.line(BLUE)[2]) / 2)
        .isCloseTo(svg.tick("10", "x2"), within(0.02));
  }

  @Test
  void aGapIsNotBridgedAndALoneValueIsSeen() throws IOException {
    TestRun run = Plots.of("time,N / 0,700 / 2,700 / 4, / 6,700 / 8, / 9,300 / 10,300");
    Svg svg = Svg.of(run);
    BufferedImage image = png(run);
    double level = svg.tick("700", "y2");
    assertThat(colourAt(image, svg.tick("1", "x2"), level)).isEqualTo(0x0072b2);
    assertThat(colourAt(image, svg.tick("4", "x2"), level)).isNotEqualTo(0x0072b2);
    assertThat(colourAt(image, svg.tick("6", "x2"), level)).isEqualTo(0x0072b2);
  }

  @Test
  void observationsOutsideTheLinesWidenTheAxes() {
    Svg svg = Svg.of(Plots.of("time,N / 0,300 / 4,400", "time,N / 1,300 / 10,700"));
    assertThat(svg.all("circle"))
        .anySatisfy(
            circle -> {
              assertThat(Double.parseDouble(circle.getAttribute("cx")))
                  .isCloseTo(svg.tick("10", "x2"), within(0.02));
              assertThat(Double.parseDouble(circle.getAttribute("cy")))
                  .isCloseTo(svg.tick("700", "y2"), within(0.02));
            });
  }

  @Test
  void aMillionRowsBecomeFewPointsButKeepTheirOnePeak() {
    Svg svg = Svg.of(new FormulaTable(1_000_000, i -> i == 654_321 ? 700 : 300 + i % 7).plotted());
    double[] line = svg.line(BLUE);
    assertThat(line).hasSizeLessThan(15_000);
    assertThat(
            IntStream.range(0, line.length / 2)
                .mapToDouble(i -> line[2 * i + 1])
                .min()
                .orElseThrow())
        .isCloseTo(svg.tick("700", "y2"), within(0.02));
  }

  @Test
  void imagesHaveTheChosenSize() throws IOException {
    TestRun run = Plots.of("time,N / 0,1").set("width", "1001").set("height", "777");
    BufferedImage image = png(run);
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(1001, 777);
    assertThat(image.getRGB(1000, 776)).isEqualTo(0xffffffff);
    assertThat(Svg.of(run).root().getAttribute("width")).isEqualTo("1001");
  }

  @Test
  void usersTextStaysText() {
    String title = "<b>Årta</b> & \"λ\" ]]> 🐢";
    Svg svg = Svg.of(Plots.of("time,<i>a,b&amp; / 0,1,2").set("title", title));
    assertThat(svg.texts()).contains(title, "<i>a", "b&amp;", "time");
    assertThat(svg.all("b")).isEmpty();
  }

  @Property(seed = "1", tries = 30)
  void anyTextGivesWellFormedSvg(@ForAll @StringLength(max = 200) String text) {
    TestRun run = Plots.of("time,N / 0,1").set("title", text).set("y-label", text + "\ud800");
    assertThat(Svg.of(run).texts()).contains("time");
  }

  @Property(seed = "1", tries = 150)
  void valuesOfAnySizeAreDrawnOnAReadableAxis(
      @ForAll @IntRange(min = -320, max = 290) int exponent,
      @ForAll @IntRange(min = -17, max = 8) int spread,
      @ForAll boolean log) {
    double low = 3 * Math.pow(10, exponent);
    FormulaTable table = new FormulaTable(2, i -> low * (1 + i * Math.pow(10, spread)));
    Svg svg = Svg.of(table.plotted().set("log-y", Boolean.toString(log)));
    assertThat(Arrays.stream(svg.line(BLUE))).hasSize(4).allMatch(at -> at > 0 && at < 800);
    List<String> texts = svg.texts();
    // The labels of both axes and the two times come first.
    assertThat(texts.subList(4, texts.size())).hasSizeGreaterThan(1).doesNotHaveDuplicates();
  }

  @Test
  void aFailedWriteIsReported() {
    Figure figure = Plots.of("time,N / 0,1").run().outputFigure();
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left");
          }
        };
    assertThatThrownBy(() -> figure.writeSvg(full))
        .isInstanceOf(IOException.class)
        .hasMessage("No space left");
    assertThatThrownBy(() -> figure.writePng(full))
        .isInstanceOf(IOException.class)
        .hasMessage("No space left");
  }
}
