package org.popdyn.nodes.plot.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popdyn.nodes.plot.Diagrams.ofCells;

import java.awt.Color;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jfree.chart.ChartPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.plot.Plots;
import org.popdyn.nodes.plot.Svg;
import org.popdyn.nodes.plot.content.HeatMap;
import org.popdyn.nodes.plot.content.Paper;
import org.popdyn.nodes.plot.content.Shading;

class DiagramImageTest {
  private static final String CELLS =
      "from,to,A,U,F / <b>&y,adult,0.25,0.25,0 / adult,<b>&y,3.5,0,3.5 / adult,adult,,,";

  private static BufferedImage png(Figure figure) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Plots.bytes(figure::writePng)));
  }

  /** A view, and what it has painted. */
  private record Shown(ChartPanel view, BufferedImage image) {
    static Shown of(Figure figure) {
      ChartPanel view = (ChartPanel) figure.createView();
      view.setSize(900, 700);
      return new Shown(view, new BufferedImage(900, 700, BufferedImage.TYPE_INT_RGB)).painted();
    }

    Shown painted() {
      view.setRefreshBuffer(true);
      view.paint(image.createGraphics());
      return this;
    }

    /** A pixel at shares of the width and height of the part that zooms. */
    int[] pixel(double across, double down) {
      Rectangle2D area = view.getScreenDataArea();
      return new int[] {
        (int) (area.getX() + across * area.getWidth()),
        (int) (area.getY() + down * area.getHeight())
      };
    }

    String tip(double across, double down) {
      int[] at = pixel(across, down);
      return view.getToolTipText(new MouseEvent(view, 0, 0, 0, at[0], at[1], 0, false));
    }

    Color colour(double across, double down) {
      int[] at = pixel(across, down);
      return new Color(image.getRGB(at[0], at[1]));
    }
  }

  @ParameterizedTest
  @CsvSource({"graph, Reproduction", "heat-map, From stage"})
  void namesAndValuesStayTextInSvg(String kind, String word) {
    assertThat(Svg.of(ofCells(CELLS).set("kind", kind).set("title", "A & B")).texts())
        .contains("<b>&y", "adult", "0.25", "3.5", "A & B", word);
  }

  @ParameterizedTest
  @ValueSource(strings = {"graph", "heat-map"})
  void theNumbersCanBeLeftOut(String kind) {
    assertThat(Svg.of(ofCells(CELLS).set("kind", kind).set("no-values", "true")).texts())
        .doesNotContain("0.25");
  }

  @ParameterizedTest
  @CsvSource({"graph, ''", "graph, 200", "heat-map, ''", "heat-map, 3000"})
  void thePictureFitsItsImage(String kind, String height) throws IOException {
    TestRun run = ofCells(CELLS).set("kind", kind).set("width", "700").set("height", height);
    BufferedImage image = png(run.set("title", "A long title ".repeat(9)).run().outputFigure());
    assertThat(image.getWidth()).isEqualTo(700);
    assertThat(height).isIn("", "" + image.getHeight());
    int last = image.getHeight() - 1;
    int[] all = image.getRGB(0, 0, 700, last + 1, null, 0, 700);
    assertThat(IntStream.range(0, all.length).filter(i -> all[i] != Color.WHITE.getRGB()).toArray())
        .hasSizeGreaterThan(1000)
        .matches(
            inked -> IntStream.of(inked).allMatch(i -> i / 700 % last > 0 && i % 700 % 699 > 0));
  }

  @Test
  void aCellStandsInTheColumnOfItsOriginAndZeroIsToldFromMissing() {
    Shown shown = Shown.of(ofCells(CELLS).set("kind", "heat-map").run().outputFigure());
    assertThat(shown.tip(0.6, 0.1))
        .isEqualTo("<html>From stage: adult<br>To stage: &lt;b>&amp;y<br>Rate: 3.5");
    assertThat(shown.tip(0.6, 0.6)).endsWith("missing");
    assertThat(shown.tip(-0.05, 0.5)).isNull();
    assertThat(shown.colour(0.1, 0.1)).isEqualTo(Color.WHITE);
    assertThat(shown.colour(0.6, 0.6)).isEqualTo(ColourScale.MISSING);
    assertThat(lightness(shown.colour(0.6, 0.1))).isLessThan(50);
    assertThat(lightness(shown.colour(0.1, 0.6))).isBetween(180.0, 245.0);
  }

  @Test
  void aLoneCellOfTheLargestMatrixIsSeenAndAZoomFindsIt() {
    int size = 2000;
    List<String> names = IntStream.rangeClosed(1, size).mapToObj(i -> "" + i).toList();
    double[] values = new double[size * size];
    values[504 * size + 1504] = 7;
    HeatMap.Side side = new HeatMap.Side("Age", names);
    Figure figure =
        new DiagramFigure(
            new HeatMap(new Paper("", "", 800, 0), side, side, "x", values, Shading.LINEAR, true));
    Shown shown = Shown.of(figure);
    assertThat(lightness(shown.colour(0.7525, 0.2525))).isLessThan(50);
    Rectangle2D area = shown.view().getScreenDataArea();
    shown
        .view()
        .zoom(
            new Rectangle2D.Double(
                area.getX() + 0.74 * area.getWidth(),
                area.getY() + 0.24 * area.getHeight(),
                0.025 * area.getWidth(),
                0.025 * area.getHeight()));
    shown.painted();
    assertThat(tips(shown)).contains("<html>Age: 1505<br>Age: 505<br>x: 7").hasSizeLessThan(2700);
    shown.view().restoreAutoBounds();
    assertThat(shown.painted().tip(0.01, 0.01)).matches("<html>Age: \\d\\d<br>.*");
    assertThat(Plots.bytes(figure::save).length).isLessThan(50_000);
  }

  @Test
  void theViewOfAGraphTellsOfEveryArrowAlsoWhenMagnified() {
    Shown shown = Shown.of(ofCells(CELLS).run().outputFigure());
    String growth = "<html>Survival<br>From: &lt;b>&amp;y<br>To: adult<br>Rate: 0.25";
    assertThat(tips(shown)).hasSize(5).contains(growth, "<html>Stage: adult");
    shown.view().zoomInBoth(450, 300);
    shown.view().zoomInBoth(450, 300);
    assertThat(tips(shown.painted())).hasSizeLessThan(5).contains(growth);
  }

  private static Set<String> tips(Shown shown) {
    Set<String> tips = new HashSet<>();
    for (int i = 0; i < 10_000; i++) {
      tips.add(shown.tip((i % 100 + 0.5) / 100, (i / 100 + 0.5) / 100));
    }
    tips.remove(null);
    return tips;
  }

  @ParameterizedTest
  @CsvSource({"LINEAR, 1", "LOG, 1", "DIVERGING, 1", "DIVERGING, -1"})
  void largerIsAlwaysDarkerAndNothingLooksLikeZero(Shading shading, int sign) {
    double[] values = IntStream.rangeClosed(1, 30).mapToDouble(i -> sign * i).toArray();
    ColourScale scale = new ColourScale(values, shading);
    double before = lightness(scale.colour(sign * 1e-300)) + 0.01;
    assertThat(before).isLessThan(242);
    for (double value : values) {
      assertThat(lightness(scale.colour(value))).isLessThan(before);
      before = lightness(scale.colour(value));
    }
  }

  @ParameterizedTest
  @CsvSource({"LINEAR, 50, 50", "LOG, 10, 10", "DIVERGING, −40, -40"})
  void theBarHasAValuesColourAtItsTick(Shading shading, String label, double value) {
    ColourScale scale = new ColourScale(new double[] {0.1, 100}, shading);
    assertThat(scale.ticks(0.1).stream().filter(tick -> tick.label().equals(label)))
        .singleElement()
        .matches(tick -> scale.at(tick.position()).equals(scale.colour(value)));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1e308, -1e308", "1e308, 1e-308", "5e-324, 0", "1, 1", "-2, -2"})
  void extremeValuesCanBeDrawn(String one, String other) {
    for (String kind : List.of("graph", "heat-map")) {
      TestRun run = ofCells("from,to,A / y,a," + one + " / a,y," + other).set("kind", kind);
      assertThat(new String(Plots.bytes(run.run().outputFigure()::writeSvg)))
          .doesNotContain("NaN", "∞");
    }
  }

  private static double lightness(Color colour) {
    return 0.2126 * colour.getRed() + 0.7152 * colour.getGreen() + 0.0722 * colour.getBlue();
  }
}
