package org.popdyn.nodes.plot.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.popdyn.nodes.plot.Plots;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Limits;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Size;
import org.popdyn.nodes.plot.content.Surface;
import org.popdyn.nodes.plot.content.Trace;

/** Too many lines, points and cells for shapes, among which one stands out. */
class CrowdTest {
  private static final Axis UNIT = new Axis("", false, new Limits(0, 1));
  private static final Size SIZE = new Size(400, 300, 1);

  /** A panel as it is drawn. */
  private record Drawn(BufferedImage image, Projection to) {
    static Drawn of(Plot plot) {
      Sheet sheet = new Sheet(plot);
      ChartRenderingInfo info = new ChartRenderingInfo();
      BufferedImage image = Theme.chart(sheet).createBufferedImage(400, 300, info);
      return new Drawn(image, sheet.frames().get(0).projection(info.getPlotInfo().getDataArea()));
    }

    /** The least red within a pixel of a place. Paper and grid have more than 220. */
    int darkest(double x, double y) {
      return IntStream.range(0, 9)
          .map(i -> image.getRGB((int) to.x(x) + i % 3 - 1, (int) to.y(y) + i / 3 - 1) >> 16 & 255)
          .min()
          .orElseThrow();
    }
  }

  private static Plot plot(Panel panel) {
    return new Plot("", SIZE, UNIT, "", 1, List.of(panel));
  }

  @ParameterizedTest
  @EnumSource(names = {"LINE", "ORBIT", "DOTS", "ROOTS"})
  void aCrowdIsASmallRasterThatKeepsItsOneSpike(Mark mark) {
    Random random = new Random(1);
    double[] x = IntStream.range(0, 500).mapToDouble(i -> i / 500.0).toArray();
    List<Trace> traces = new ArrayList<>();
    for (int run = 0; run < 100; run++) {
      traces.add(new Trace("", new Look(mark, 0, ""), x, random.doubles(500, 0, 0.4).toArray()));
    }
    traces.get(77).y()[250] = 0.9;
    Plot plot = plot(new Panel("", UNIT, traces));
    Drawn drawn = Drawn.of(plot);
    assertThat(drawn.darkest(0.5, 0.9)).isLessThan(50);
    assertThat(drawn.darkest(0.25, 0.2)).isLessThan(50);
    assertThat(drawn.darkest(0.5, 0.94)).isGreaterThan(220);
    assertThat(drawn.darkest(0.45, 0.7)).isGreaterThan(220);
    assertThat(Plots.bytes(new ChartFigure(plot)::writeSvg).length).isLessThan(200_000);
  }

  @Test
  void manySmoothLinesStayShapesThatStrayLessThanATwentiethOfAUnit() {
    double[] x = IntStream.range(0, 2000).mapToDouble(i -> i / 2000.0).toArray();
    double[] y = Arrays.stream(x).map(t -> t < 0.7 ? Math.sin(4 * t) : 0.1).toArray();
    Trace trace = new Trace("", new Look(Mark.LINE, 0, ""), x, y);
    Projection to =
        new Projection(new Rectangle(4000, 400), UNIT, new Range(0, 1), UNIT, new Range(0, 1));
    List<Line2D> segments = new ArrayList<>();
    new Polyline(trace, to).forEachSegment(segment -> segments.add((Line2D) segment.clone()));
    assertThat(segments.size()).isLessThan(100);
    for (int i = 0; i < x.length; i++) {
      Point2D point = new Point2D.Double(to.x(x[i]), to.y(y[i]));
      assertThat(segments.stream().anyMatch(each -> each.ptSegDist(point) < 0.05)).isTrue();
    }
    assertThat(new Crowd(Collections.nCopies(50, trace), to).holds(trace)).isFalse();
  }

  @Test
  void aHeatMapKeepsASpikeAndACrashAndEndsWhereItsDataDo() {
    double[] times = IntStream.range(0, 20_000).mapToDouble(i -> i / 25_000.0).toArray();
    double[] values = new double[2 * times.length];
    Arrays.fill(values, 0.5);
    Arrays.fill(values, 10_000, 10_002, 1);
    Arrays.fill(values, 20_000, 20_002, 0.01);
    Surface surface =
        new Surface(new Surface.Key("n", false, 0, 1), times, new double[] {0, 1}, values);
    Drawn drawn = Drawn.of(plot(new Panel("", UNIT, List.of(), surface)));
    // The scale runs from f8f0b4 through 2f98b8 to 161c4f.
    assertThat(drawn.darkest(0.1, 0.5)).isEqualTo(0x2f);
    assertThat(drawn.darkest(0.2, 0.5)).isEqualTo(0x16);
    int crash = (int) drawn.to().x(0.4);
    assertThat(
            IntStream.range(crash - 1, crash + 2)
                .map(x -> drawn.image().getRGB(x, 100) >> 16 & 255))
        .anyMatch(red -> red > 0xf0);
    assertThat(drawn.darkest(0.9, 0.5)).isGreaterThan(220);
  }

  @ParameterizedTest
  @CsvSource({"0.14, 3000", "0.004, 40000"})
  void aCycleKeepsItsDashesHoweverOftenItGoesRound(double step, int rows) {
    double[] x =
        IntStream.range(0, rows).mapToDouble(i -> 0.5 + 0.4 * Math.sin(step * i)).toArray();
    double[] y =
        IntStream.range(0, rows).mapToDouble(i -> 0.5 + 0.4 * Math.cos(step * i)).toArray();
    double[] ink = new double[2];
    for (int dashed = 0; dashed < 2; dashed++) {
      // The ninth style is the first again, with dashes of 7 and gaps of 3.
      Trace trace = new Trace("", new Look(Mark.ORBIT, 8 * dashed, ""), x, y);
      Drawn drawn = Drawn.of(plot(new Panel("", UNIT, List.of(trace))));
      for (int i = 0; i < 1000; i++) {
        double angle = 2 * Math.PI * i / 1000;
        int column = (int) drawn.to().x(0.5 + 0.4 * Math.sin(angle));
        int row = (int) drawn.to().y(0.5 + 0.4 * Math.cos(angle));
        ink[dashed] += (drawn.image().getRGB(column, row) >> 16 & 255) < 160 ? 0.001 : 0;
      }
    }
    assertThat(ink[0]).isGreaterThan(0.97);
    assertThat(ink[1]).isBetween(0.55, 0.8);
  }

  @Test
  void aCrowdLiesUnderALineThatComesBeforeIt() {
    Random random = new Random(1);
    Trace line =
        new Trace("", new Look(Mark.LINE, 0, ""), new double[] {0, 1}, new double[] {0.5, 0.5});
    double[] x = random.doubles(100_000).toArray();
    Trace dots = new Trace("", new Look(Mark.DOTS, 1, ""), x, random.doubles(x.length).toArray());
    Drawn drawn = Drawn.of(plot(new Panel("", UNIT, List.of(line, dots))));
    // The line is blue, and the dots are vermilion.
    assertThat(drawn.darkest(0.5, 0.5)).isLessThan(100);
    assertThat(drawn.darkest(0.5, 0.7)).isBetween(200, 220);
  }
}
