package org.popdyn.nodes.plot.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;

/** Draws the pale areas behind lines and points: a region, or the unstable side of a spectrum. */
final class Shades {
  /** See-through, so that the grid and other regions stay visible. */
  private static final int OPACITY = 36;

  private static final int CIRCLE_SEGMENTS = 360;

  /** The share of the x axis, at the least, that lies on the shaded side. */
  private static final double LEAST_SHADED = 0.15;

  private Shades() {}

  /** Makes the axes reach the boundary of stability. */
  static void measure(Trace trace, Extent x, Extent y) {
    if (trace.look().mark() == Mark.UNIT_CIRCLE) {
      for (double end : new double[] {-1.05, 1.05}) {
        x.add(end);
        y.add(end);
      }
    } else if (trace.look().mark() == Mark.HALF_PLANE) {
      x.surroundZero(LEAST_SHADED);
    }
  }

  static void draw(Graphics2D g, Trace trace, Projection to) {
    Rectangle2D frame = to.frame();
    Mark mark = trace.look().mark();
    if (mark == Mark.REGION) {
      fill(g, trace.look(), region(trace, to));
      return;
    }
    Path2D edge = new Path2D.Double();
    Path2D shade = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    if (mark == Mark.UNIT_CIRCLE) {
      edge = circle(to);
      shade.append(frame, false);
      shade.append(edge, false);
    } else {
      double zero = Math.max(frame.getMinX() - 2, Math.min(frame.getMaxX() + 2, to.x(0)));
      edge.append(new Line2D.Double(zero, frame.getMinY(), zero, frame.getMaxY()), false);
      shade.append(
          new Rectangle2D.Double(zero, frame.getY(), frame.getMaxX() + 2 - zero, frame.getHeight()),
          false);
    }
    fill(g, trace.look(), shade);
    g.setPaint(Theme.INK);
    g.setStroke(Theme.HAIRLINE);
    g.draw(edge);
  }

  static void sample(Graphics2D g, Look look, Rectangle2D box) {
    fill(g, look, box);
  }

  private static void fill(Graphics2D g, Look look, Shape shape) {
    Color colour = Theme.colour(look.style());
    int opacity = look.mark() == Mark.REGION ? OPACITY : OPACITY / 2;
    g.setPaint(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity));
    g.fill(shape);
  }

  /**
   * The circle, with as many corners again on the arc in view. However deep the zoom, a root is
   * then seen on its true side.
   */
  private static Path2D circle(Projection to) {
    double x = to.xRange().getCentralValue();
    double y = to.yRange().getCentralValue();
    double facing = Math.atan2(y, x);
    double reach = Math.min(Math.PI / 2, 2 * (to.xRange().getLength() + to.yRange().getLength()));
    Path2D path = new Path2D.Double();
    for (int i = 0; i < 2 * CIRCLE_SEGMENTS; i++) {
      double share = (double) i / CIRCLE_SEGMENTS;
      double turn =
          share <= 1 ? reach * (2 * share - 1) : reach + (share - 1) * 2 * (Math.PI - reach);
      corner(path, i == 0, to.x(Math.cos(facing + turn)), to.y(Math.sin(facing + turn)));
    }
    path.closePath();
    return path;
  }

  private static Path2D region(Trace trace, Projection to) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < trace.size(); i++) {
      if (Pen.placed(trace, i, to)) {
        corner(path, !Pen.placed(trace, i - 1, to), to.x(trace.x()[i]), to.y(trace.y()[i]));
      }
    }
    return path;
  }

  private static void corner(Path2D path, boolean first, double x, double y) {
    if (first) {
      path.moveTo(Brush.near(x), Brush.near(y));
    } else {
      path.lineTo(Brush.near(x), Brush.near(y));
    }
  }
}
