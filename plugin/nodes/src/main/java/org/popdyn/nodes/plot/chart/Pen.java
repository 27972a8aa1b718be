package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jfree.data.Range;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;

/** Draws traces, and samples of them for the legend. */
final class Pen {
  static final double COLUMNS_PER_PIXEL = 2;
  static final int MOST_SYMBOLS = 3000;
  private static final double SYMBOL_RADIUS = 2.6;
  private static final double DOT_RADIUS = 2.2;
  static final double CLOUD_RADIUS = 1.2;
  private static final double START_RADIUS = 4;
  private static final double LARGE_RADIUS = 3.6;
  private static final int DIAGONAL_SEGMENTS = 200;

  /** Java 2D slows down sharply on a long path that crosses the same rows many times. */
  static final int SEGMENTS_PER_PATH = 200;

  private Pen() {}

  static void draw(Graphics2D g, Trace trace, Projection to) {
    switch (trace.look().mark()) {
      case LINE -> line(g, trace, to);
      case ORBIT -> orbit(g, trace, to);
      case ARROWS -> Arrows.draw(g, trace, to);
      case DIAGONAL -> diagonal(g, trace.look(), to);
      case BRANCH -> branch(g, trace, to);
      case REGION, HALF_PLANE, UNIT_CIRCLE -> Shades.draw(g, trace, to);
      case BAND -> Ribbons.draw(g, trace, to);
      case CLOUD -> Clouds.draw(g, trace, to);
      case BORDER, OPEN_BORDER -> Borders.draw(g, trace, to);
      default -> points(g, trace, to);
    }
  }

  static void sample(Graphics2D g, Look look, double left, double right, double y) {
    switch (look.mark()) {
      case REGION, HALF_PLANE, UNIT_CIRCLE ->
          Shades.sample(g, look, new Rectangle2D.Double(left, y - 5, right - left, 10));
      case BAND -> Ribbons.fill(g, look, new Rectangle2D.Double(left, y - 5, right - left, 10));
      case LINE, ORBIT, DIAGONAL, BRANCH -> stroke(g, look, new Line2D.Double(left, y, right, y));
      case BARS, SIDE_BARS, SIDE_AREA ->
          Brush.fill(g, look, new Rectangle2D.Double(left + 6, y - 5, right - left - 6, 10));
      case CLOUD -> Clouds.sample(g, look, left, right, y);
      case BORDER, OPEN_BORDER -> Borders.sample(g, look, left, right, y);
      case TILE, HATCH ->
          MosaicPainter.sample(
              g, look, new Rectangle2D.Double(left + 2, y - 6, right - left - 4, 12));
      default -> point(g, look, (left + right) / 2, y);
    }
  }

  private static void branch(Graphics2D g, Trace trace, Projection to) {
    Path2D path = new Path2D.Double();
    new Track(trace, to).forEachSegment(segment -> append(path, segment));
    if (path.getCurrentPoint() != null) {
      if (Theme.isDashed(trace.look().style())) {
        g.setPaint(Theme.PAPER);
        g.setStroke(Theme.line(0));
        g.draw(path);
      }
      stroke(g, trace.look(), path);
    }
  }

  private static void orbit(Graphics2D g, Trace trace, Projection to) {
    OrbitPen.draw(g, trace, to);
    stills(g, trace, to);
  }

  /** A stretch between gaps that stays on one spot, such as an equilibrium, gets a dot. */
  static void stills(Graphics2D g, Trace trace, Projection to) {
    IntStream.Builder stills = IntStream.builder();
    for (int first = 0, end; first < trace.size(); first = end + 1) {
      boolean still = true;
      for (end = first; placed(trace, end, to); end++) {
        still = still && apart(trace, first, end, to) < DOT_RADIUS;
      }
      if (still && end > first) {
        stills.add(first);
      }
    }
    int[] rows = stills.build().toArray();
    double[] x = Arrays.stream(rows).mapToDouble(i -> trace.x()[i]).toArray();
    double[] y = Arrays.stream(rows).mapToDouble(i -> trace.y()[i]).toArray();
    points(g, new Trace(trace.name(), trace.look(), x, y), to);
  }

  private static double apart(Trace trace, int i, int j, Projection to) {
    return Point2D.distance(
        to.x(trace.x()[i]), to.y(trace.y()[i]), to.x(trace.x()[j]), to.y(trace.y()[j]));
  }

  /** It is curved where only one axis is logarithmic. */
  private static void diagonal(Graphics2D g, Look look, Projection to) {
    int segments = to.xAxis().log() == to.yAxis().log() ? 1 : DIAGONAL_SEGMENTS;
    Axis along = to.xAxis().log() ? to.xAxis() : to.yAxis();
    Range range = to.xAxis().log() ? to.xRange() : to.yRange();
    double[] values = new double[segments + 1];
    for (int i = 0; i <= segments; i++) {
      double position = range.getLowerBound() + range.getLength() * i / segments;
      values[i] = along.log() ? Math.min(Math.pow(10, position), Double.MAX_VALUE) : position;
    }
    line(g, new Trace("", look, values, values), to);
  }

  private static void line(Graphics2D g, Trace trace, Projection to) {
    Polyline line = new Polyline(trace, to);
    boolean inPieces = trace.size() > 4 * to.frame().getWidth();
    Path2D path = new Path2D.Double();
    int[] segments = {0};
    line.forEachSegment(
        segment -> {
          append(path, segment);
          if (++segments[0] % SEGMENTS_PER_PATH == 0 && inPieces) {
            stroke(g, trace.look(), path);
            path.reset();
          }
        });
    stroke(g, trace.look(), path);
    line.lonePoints().forEach(i -> point(g, trace.look(), to.x(trace.x()[i]), to.y(trace.y()[i])));
  }

  static boolean placed(Trace trace, int i, Projection to) {
    return i >= 0 && i < trace.size() && Double.isFinite(to.x(trace.x()[i]) + to.y(trace.y()[i]));
  }

  static void append(Path2D path, Line2D segment) {
    if (!segment.getP1().equals(path.getCurrentPoint())) {
      path.moveTo(segment.getX1(), segment.getY1());
    }
    path.lineTo(segment.getX2(), segment.getY2());
  }

  private static void stroke(Graphics2D g, Look look, Shape path) {
    boolean guide = look.mark() == Mark.DIAGONAL;
    g.setPaint(guide ? Theme.FRAME : Theme.colour(look.style()));
    g.setStroke(guide ? Theme.GUIDE : Theme.line(look.style()));
    g.draw(path);
  }

  private static void points(Graphics2D g, Trace trace, Projection to) {
    BitSet kept = onePerCell(trace, to, 0.5);
    if (kept.cardinality() <= MOST_SYMBOLS) {
      kept.stream().forEach(i -> point(g, trace.look(), to.x(trace.x()[i]), to.y(trace.y()[i])));
      return;
    }
    int style = trace.look().style();
    g.setPaint(Theme.colour(style));
    onePerCell(trace, to, 1.5 * CLOUD_RADIUS).stream()
        .mapToObj(i -> Theme.symbol(style, to.x(trace.x()[i]), to.y(trace.y()[i]), CLOUD_RADIUS))
        .forEach(g::fill);
  }

  static BitSet onePerCell(Trace trace, Projection to, double cell) {
    Rectangle2D frame = to.frame();
    return Thinning.points(
        trace.size(),
        i -> (to.x(trace.x()[i]) - frame.getX()) / cell,
        i -> (to.y(trace.y()[i]) - frame.getY()) / cell,
        (int) (frame.getWidth() / cell) + 1,
        (int) (frame.getHeight() / cell) + 1);
  }

  private static void point(Graphics2D g, Look look, double x, double y) {
    g.setPaint(Theme.colour(look.style()));
    if (look.mark() == Mark.START) {
      g.fill(Theme.symbol(0, x, y, START_RADIUS + 0.8));
      g.setPaint(Theme.PAPER);
      g.fill(Theme.symbol(0, x, y, START_RADIUS - 0.8));
    } else if (look.mark() == Mark.LANDMARKS) {
      g.setPaint(Theme.PAPER);
      g.fill(Theme.symbol(look.style(), x, y, LARGE_RADIUS + 1));
      g.setPaint(Theme.colour(look.style()));
      g.fill(Theme.symbol(look.style(), x, y, LARGE_RADIUS));
    } else if (look.mark() == Mark.ROOTS) {
      g.setStroke(Theme.line(0));
      g.draw(Theme.symbol(look.style(), x, y, LARGE_RADIUS));
    } else if (look.mark() == Mark.SYMBOLS) {
      g.setStroke(Theme.HAIRLINE);
      g.draw(Theme.symbol(look.style(), x, y, SYMBOL_RADIUS));
    } else {
      g.fill(Theme.symbol(look.style(), x, y, DOT_RADIUS));
    }
  }
}
