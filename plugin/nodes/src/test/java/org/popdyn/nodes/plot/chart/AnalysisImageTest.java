package org.popdyn.nodes.plot.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.plot.Plots.bifurcation;
import static org.popdyn.nodes.plot.Plots.plot;
import static org.popdyn.nodes.plot.Plots.spectrum;
import static org.popdyn.nodes.plot.Plots.table;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.Svg;
import org.popdyn.nodes.plot.chart.PointLabels.Label;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;

class AnalysisImageTest {
  private static final Axis PLAIN = new Axis("", false);

  private static Rectangle2D draw(Sheet sheet, int width, int height, ChartRenderingInfo info) {
    Theme.chart(sheet).createBufferedImage(width, height, info);
    return info.getPlotInfo().getSubplotInfo(0).getDataArea();
  }

  @ParameterizedTest
  @CsvSource({"900, 300, 0.1", "400, 800, 7", "640, 480, -2500"})
  void theCircleIsRoundAtEverySizeAndAfterAZoomToABox(int width, int height, double re) {
    Sheet sheet = new Sheet(plot(spectrum("re,im,modulus / " + re + ",0.5,1")));
    Frame frame = sheet.frames().get(0);
    ChartRenderingInfo info = new ChartRenderingInfo();
    for (int zooms = 0; zooms < 3; zooms++) {
      Rectangle2D area = draw(sheet, width, height, info);
      Projection to = frame.projection(area);
      assertThat((to.x(1) - to.x(0)) / (to.y(0) - to.y(1))).isCloseTo(1, within(1e-8));
      assertThat(
              zooms > 0 || (area.contains(to.x(-1), to.y(-1)) && area.contains(to.x(1), to.y(1))))
          .isTrue();
      Point2D middle = new Point2D.Double(area.getCenterX(), area.getCenterY());
      sheet.zoomDomainAxes(0.1, 0.6, info.getPlotInfo(), middle);
      sheet.zoomRangeAxes(0.9, 1, info.getPlotInfo(), middle);
    }
  }

  /** The red in the picture of a zoomed frame, at a point of the plane. */
  private static int brightness(Mark mark, double x, double y, Range across, Range up) {
    BufferedImage image = new BufferedImage(400, 400, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.fillRect(0, 0, 400, 400);
    Projection to =
        new Projection(new Rectangle2D.Double(0, 0, 400, 400), PLAIN, across, PLAIN, up);
    Shades.draw(g, Trace.of(new Look(mark, Look.NEUTRAL, "")), to);
    return new Color(image.getRGB((int) to.x(x), (int) to.y(y))).getRed();
  }

  @Property(seed = "1", tries = 40)
  void theUnstableSideIsShadedAtEveryZoom(
      @ForAll @IntRange(max = 359) int degrees, @ForAll @IntRange(max = 11) int depth) {
    double reach = Math.pow(10, -depth);
    double x = Math.cos(Math.toRadians(degrees + 0.5));
    double y = Math.sin(Math.toRadians(degrees + 0.5));
    Range across = new Range(x - reach, x + reach);
    Range up = new Range(y - reach, y + reach);
    for (int side : new int[] {-1, 1}) {
      double radius = 1 + side * reach / 20;
      assertThat(brightness(Mark.UNIT_CIRCLE, radius * x, radius * y, across, up) < 255)
          .isEqualTo(side > 0);
      assertThat(
              brightness(Mark.HALF_PLANE, side * reach / 20, y, new Range(-reach, reach), up) < 255)
          .isEqualTo(side > 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"-5", "0", "3"})
  void bothSidesOfTheImaginaryAxisAreSeen(double re) {
    Range range = new Sheet(plot(spectrum("re,im / " + re + ",0"))).frames().get(0).x().getRange();
    assertThat(Math.min(-range.getLowerBound(), range.getUpperBound()))
        .isGreaterThan(range.getLength() / 10);
  }

  @Test
  void limitsAreTheEdgesAndTheOtherAxisSuitsWhatIsBetweenThem() {
    TestRun run = bifurcation("r,N,stable / 1,10,true / 2,12,true / 3,1e6,true").set("x-to", "2.5");
    Frame frame = new Sheet(plot(run)).frames().get(0);
    assertThat(frame.x().getUpperBound()).isEqualTo(2.5);
    assertThat(frame.y().getUpperBound()).isBetween(12.0, 13.0);
  }

  @Property(seed = "1", tries = 40)
  void labelsCoverNeitherEachOtherNorAPoint(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int count) {
    Random random = new Random(seed);
    Look look = new Look(Mark.LANDMARKS, 0, "");
    List<Trace> points =
        Stream.generate(
                () ->
                    Trace.at(
                        "",
                        look,
                        Math.pow(random.nextDouble(), 3),
                        random.nextDouble(),
                        "flip at 3.5"))
            .limit(count)
            .toList();
    Range unit = new Range(-0.02, 1.02);
    Projection to =
        new Projection(new Rectangle2D.Double(0, 0, 500, 300), PLAIN, unit, PLAIN, unit);
    List<Rectangle2D> areas = new PointLabels(points, to).all().stream().map(Label::area).toList();
    assertThat(areas).hasSizeGreaterThanOrEqualTo(Math.min(count, 5));
    for (Rectangle2D area : areas) {
      assertThat(to.frame().contains(area)).isTrue();
      assertThat(areas).filteredOn(area::intersects).hasSize(1);
      assertThat(points).noneMatch(point -> area.contains(to.x(point.x()[0]), to.y(point.y()[0])));
    }
  }

  @Test
  void aUsersTextStaysTextInSvg() {
    TestRun run =
        bifurcation("<r>,N&M,stable / 1,2,true / 3,4,true")
            .input("points", table("kind,<r>,N&M / <b>cusp,2,3"))
            .set("title", "<script>");
    Svg svg = Svg.of(run);
    assertThat(svg.texts()).contains("<r>", "N&M", "<script>", "<b>cusp", "<b>cusp at 2");
    assertThat(svg.all("script")).isEmpty();
    assertThat(svg.all("image")).isEmpty();
    assertThat(Svg.of(spectrum("matrix,re,im / <i>,0,1 / b,1,0")).texts()).contains("<i>");
  }
}
