package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import org.jfree.chart.util.LineUtils;
import org.jfree.data.Range;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;

/** Draws traces, and samples of them for the legend. */
final class Pen {
  static final double COLUMNS_PER_PIXEL = 2;
  private static final int MOST_SYMBOLS = 3000;
  private static final double SYMBOL_RADIUS = 2.6;
  private static final double DOT_RADIUS = 2.2;
  private static final double CLOUD_RADIUS = 1.2;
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
    // A stretch between gaps that stays on one spot, such as an equilibrium, gets a dot.
    double[] stillX = new double[trace.size()];
    Arrays.fill(stillX, Double.NaN);
    for (int first = 0, end; first < trace.size(); first = end + 1) {
      boolean still = true;
      for (end = first; placed(trace, end, to); end++) {
        still = still && apart(trace, first, end, to) < DOT_RADIUS;
      }
      if (still) {
        stillX[first] = trace.x()[first];
      }
    }
    points(g, new Trace(trace.name(), trace.look(), stillX, trace.y()), to);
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
    Rectangle2D frame = to.frame();
    BitSet kept =
        Thinning.line(
            trace.size(),
            i -> (to.x(trace.x()[i]) - frame.getX()) * COLUMNS_PER_PIXEL,
            i -> to.y(trace.y()[i]),
            (int) Math.ceil(frame.getWidth() * COLUMNS_PER_PIXEL));
    Path2D path = new Path2D.Double();
    int segments = 0;
    int previous = -1;
    for (int i = kept.nextSetBit(0); i >= 0; previous = i, i = kept.nextSetBit(i + 1)) {
      if (!placed(trace, i, to)) {
        continue;
      }
      double x = to.x(trace.x()[i]);
      double y = to.y(trace.y()[i]);
      if (placed(trace, previous, to)) {
        extend(path, to.x(trace.x()[previous]), to.y(trace.y()[previous]), x, y, frame);
        if (++segments % SEGMENTS_PER_PATH == 0 && trace.size() > 4 * frame.getWidth()) {
          stroke(g, trace.look(), path);
          path.reset();
        }
      } else if (!placed(trace, i + 1, to) && frame.contains(x, y)) {
        // A value with a gap on both sides would otherwise not be seen.
        point(g, trace.look(), x, y);
      }
    }
    stroke(g, trace.look(), path);
  }

  static boolean placed(Trace trace, int i, Projection to) {
    return i >= 0 && i < trace.size() && Double.isFinite(to.x(trace.x()[i]) + to.y(trace.y()[i]));
  }

  /** Clips first, because a deep zoom gives coordinates that Java 2D cannot draw. */
  private static void extend(
      Path2D path, double fromX, double fromY, double x, double y, Rectangle2D frame) {
    Line2D segment = new Line2D.Double(fromX, fromY, x, y);
    if (LineUtils.clipLine(segment, frame)) {
      append(path, segment);
    }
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

  private static BitSet onePerCell(Trace trace, Projection to, double cell) {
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
