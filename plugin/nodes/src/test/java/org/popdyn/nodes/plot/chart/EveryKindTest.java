package org.popdyn.nodes.plot.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.html.HTMLEditorKit;
import org.jfree.chart.ChartPanel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.Plots;
import org.popdyn.nodes.plot.Svg;

/** What every kind of picture promises. */
class EveryKindTest {
  private static final String NAME = "=<b>\"]]>&éλ\1\u202e";
  private static final String AS_SHOWN = "=<b>\"]]>&éλ\ufffd\ufffd";

  @ParameterizedTest
  @EnumSource
  void aNameStaysTextInSvg(Kind kind) {
    Svg svg = Svg.of(kind.with(NAME));
    assertThat(String.join("", svg.texts())).contains(AS_SHOWN);
    assertThat(svg.all("b")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theViewTellsOfTheNameAsTextAndZoomsAndComesBack(Kind kind) throws Exception {
    ChartPanel view = (ChartPanel) kind.with("<html>" + NAME).run().outputFigure().createView();
    view.setSize(400, 300);
    int[] whole = paint(view);
    assertThat(shown(tipOfName(view))).contains("<html>" + AS_SHOWN);
    Rectangle2D area = view.getScreenDataArea();
    view.zoom(
        new Rectangle2D.Double(
            area.getX() + 9, area.getY() + 9, area.getWidth() / 3, area.getHeight() / 3));
    assertThat(Arrays.equals(paint(view), whole)).isFalse();
    view.restoreAutoBounds();
    assertThat(Arrays.equals(paint(view), whole)).isTrue();
  }

  private static int[] paint(JComponent view) {
    BufferedImage image = new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB);
    view.paint(image.createGraphics());
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  private static String tipOfName(JComponent view) {
    return IntStream.range(0, 40 * 30)
        .mapToObj(
            i ->
                new MouseEvent(
                    view, MouseEvent.MOUSE_MOVED, 0, 0, i % 40 * 10, i / 40 * 10, 0, false))
        .map(view::getToolTipText)
        .filter(tip -> tip != null && tip.contains("λ"))
        .findFirst()
        .orElseThrow();
  }

  /** The text that Swing makes of a tool tip. */
  private static String shown(String html) throws IOException, BadLocationException {
    HTMLEditorKit kit = new HTMLEditorKit();
    Document document = kit.createDefaultDocument();
    kit.read(new StringReader(html), document, 0);
    return document.getText(0, document.getLength());
  }

  @ParameterizedTest
  @EnumSource
  void oneColumnOfAJournalHasItsWidthAndLegibleType(Kind kind) {
    TestRun run = kind.with("a").also("print-width=85", "type-size=7");
    Svg svg = Svg.of(run);
    assertThat(svg.root().getAttribute("width")).isEqualTo("85mm");
    double units = Double.parseDouble(svg.root().getAttribute("viewBox").split(" ")[2]);
    double type = Double.parseDouble(svg.root().getAttribute("font-size").replace("px", ""));
    assertThat(type * 85 / units / 25.4 * 72).isCloseTo(7, within(0.05));
    assertThat(run.warnings()).noneMatch(warning -> warning.contains("type of"));
  }

  @ParameterizedTest
  @EnumSource(names = {"LINES", "MATRIX"})
  void aPngRecordsItsResolution(Kind kind) {
    TestRun run = kind.with("a").also("print-width=50.8", "print-height=38.1", "dpi=600");
    byte[] png = Plots.bytes(run.run().outputFigure()::writePng);
    ByteBuffer bytes = ByteBuffer.wrap(png);
    assertThat(List.of(bytes.getInt(16), bytes.getInt(20))).containsExactly(1200, 900);
    int chunk = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs");
    assertThat(bytes.getInt(chunk + 4) * 0.0254).isCloseTo(600, within(0.02));
  }

  @ParameterizedTest
  @EnumSource
  void anAbsurdSizeIsRefusedBeforeAnyRowIsRead(Kind kind) {
    assertThatThrownBy(kind.with("a").also("print-width=1000", "dpi=2400")::configure)
        .hasMessageEndingWith("limit of 6,000 pixels. Choose at most 152 dpi, or a smaller size.");
    assertThatThrownBy(kind.with("a").also("print-width=85", "type-size=36")::configure)
        .hasMessageContaining("at least 212 mm wide");
    assertThatThrownBy(() -> kind.with("a").set("width", "2000000000"))
        .hasMessageContaining("to 6000");
  }
}
