package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import org.jfree.chart.util.LineUtils;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;

/** Draws traces, and samples of them for the legend. */
final class Pen {
  private static final double COLUMNS_PER_PIXEL = 2;
  private static final int MOST_SYMBOLS = 3000;
  private static final double SYMBOL_RADIUS = 2.6;
  private static final double DOT_RADIUS = 2.2;
  private static final double CLOUD_RADIUS = 1.2;

  /** Java 2D slows down sharply on a long path that crosses the same rows many times. */
  private static final int SEGMENTS_PER_PATH = 200;

  private Pen() {}

  static void draw(Graphics2D g, Trace trace, Projection to) {
    if (trace.look().mark() == Mark.LINE) {
      line(g, trace, to);
    } else {
      points(g, trace, to);
    }
  }

  static void sample(Graphics2D g, Look look, double left, double right, double y) {
    if (look.mark() == Mark.LINE) {
      stroke(g, look, new Line2D.Double(left, y, right, y));
    } else {
      point(g, look, (left + right) / 2, y);
    }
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

  private static boolean placed(Trace trace, int i, Projection to) {
    return i >= 0 && i < trace.size() && Double.isFinite(to.x(trace.x()[i]) + to.y(trace.y()[i]));
  }

  /** Clips first, because a deep zoom gives coordinates that Java 2D cannot draw. */
  private static void extend(
      Path2D path, double fromX, double fromY, double x, double y, Rectangle2D frame) {
    Line2D segment = new Line2D.Double(fromX, fromY, x, y);
    if (LineUtils.clipLine(segment, frame)) {
      if (!segment.getP1().equals(path.getCurrentPoint())) {
        path.moveTo(segment.getX1(), segment.getY1());
      }
      path.lineTo(segment.getX2(), segment.getY2());
    }
  }

  private static void stroke(Graphics2D g, Look look, Shape path) {
    g.setPaint(Theme.colour(look.style()));
    g.setStroke(Theme.line(look.style()));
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
    if (look.mark() == Mark.SYMBOLS) {
      g.setStroke(Theme.HAIRLINE);
      g.draw(Theme.symbol(look.style(), x, y, SYMBOL_RADIUS));
    } else {
      g.fill(Theme.symbol(look.style(), x, y, DOT_RADIUS));
    }
  }
}
