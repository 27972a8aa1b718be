package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.plot.Plots.phase;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.popdyn.nodes.TestRun;
import org.w3c.dom.Element;

class PhaseImageTest {
  private static final String BLUE = "rgb(0,114,178)";

  @Test
  void aCurveThatDoublesBackPassesThroughItsValues() {
    Svg svg = Svg.of(phase("plane", "N,P / 0,300 / 10,300 / 4,700 / 4,300 / 4,700"));
    double left = svg.tick("0", "x2");
    double middle = svg.tick("4", "x2");
    double low = svg.tick("300", "y2");
    double high = svg.tick("700", "y2");
    assertThat(svg.line(BLUE))
        .containsExactly(
            new double[] {
              left, low, svg.tick("10", "x2"), low, middle, high, middle, low, middle, high
            },
            within(0.02));
  }

  @Test
  void aGapIsNotBridgedAndALonePointIsSeen() {
    Svg svg = Svg.of(phase("plane", "N,P / 0,300 / 4,300 / 6, / 10,700").set("no-marks", "true"));
    assertThat(svg.line(BLUE)).hasSize(4);
    Element dot = svg.all("circle").get(0);
    assertThat(Double.parseDouble(dot.getAttribute("cx")))
        .isCloseTo(svg.tick("10", "x2"), within(0.02));
  }

  @Test
  void theDiagonalRunsFromCornerToCornerOfASquare() {
    double[] line = Svg.of(phase("return", "N / 30 / 50 / 90")).line("rgb(102,102,102)");
    assertThat(line).hasSize(4);
    assertThat(line[2] - line[0]).isGreaterThan(400).isCloseTo(line[1] - line[3], within(1.01));
  }

  @Test
  void aMillionRowsOfACycleBecomeFewPointsButKeepTheirOneExcursion() {
    FormulaTable table =
        new FormulaTable(1_000_000, i -> i == 654_321 ? 700 : 400 + 100 * Math.sin(i / 9.0));
    Svg svg = Svg.of(phase("delay", table).set("lag", "14"));
    double[] line = svg.line(BLUE);
    assertThat(line).hasSizeLessThan(40_000);
    assertThat(Arrays.stream(line).max().orElseThrow()).isGreaterThan(450);
    assertThat(Arrays.stream(line).min().orElseThrow()).isLessThan(35);
  }

  @Property(seed = "1", tries = 4)
  void everyPointOfAThinnedOrbitLiesOnWhatIsDrawn(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 0.3) double pace) {
    Random random = new Random(seed);
    List<Point2D> points = new ArrayList<>();
    StringBuilder data = new StringBuilder("N,P / 0,300 / 10,700");
    for (int i = 0; i < 30_000; i++) {
      double radius = 1 + 0.05 * Math.sin(i / 997.0) + (random.nextInt(3000) == 0 ? 0.5 : 0);
      points.add(
          new Point2D.Double(
              5 + 3 * radius * Math.cos(i * pace), 500 + 100 * radius * Math.sin(2 * i * pace)));
      data.append(" / " + points.get(i).getX() + "," + points.get(i).getY());
    }
    TestRun run = phase("plane", data.toString());
    Svg svg = Svg.of(run);
    List<Line2D> drawn = svg.segments(BLUE);
    assertThat(drawn.size()).isLessThan(points.size());
    double left = svg.tick("0", "x2");
    double width = svg.tick("10", "x2") - left;
    double low = svg.tick("300", "y2");
    double height = svg.tick("700", "y2") - low;
    for (int i = 0; i < points.size(); i += Math.abs(points.get(i).getY() - 500) > 106 ? 1 : 23) {
      double x = left + width * points.get(i).getX() / 10;
      double y = low + height * (points.get(i).getY() - 300) / 400;
      assertThat(drawn.stream().anyMatch(segment -> segment.ptSegDistSq(x, y) < 0.8 * 0.8))
          .as("point %d", i)
          .isTrue();
    }
  }
}
