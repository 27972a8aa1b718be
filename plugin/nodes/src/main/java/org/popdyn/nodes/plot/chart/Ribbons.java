package org.popdyn.nodes.plot.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Trace;

/** Draws the bands around lines. */
final class Ribbons {
  private static final int OPACITY = 44;
  private static final int RIM_OPACITY = 110;
  private static final Stroke RIM =
      new BasicStroke(0.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);

  /** The rim of a ragged band with more corners would be slow to draw, and darken it. */
  private static final int MOST_OUTLINED = 3000;

  /** Half the width of the bar for a value with a gap on both sides. */
  private static final double BAR = 2;

  private Ribbons() {}

  static void draw(Graphics2D g, Trace trace, Projection to) {
    BitSet kept = thin(trace, trace.y(), to);
    kept.or(thin(trace, trace.floor(), to));
    int[] rows = kept.stream().toArray();
    Path2D path = new Path2D.Double();
    for (int first = 0, end; first < rows.length; first = end + 1) {
      end = first;
      while (end < rows.length && isPlaced(trace, rows[end], to)) {
        end++;
      }
      if (end > first) {
        stretch(path, trace, rows, first, end - 1, to);
      }
    }
    fill(g, trace.look(), path);
    if (rows.length <= MOST_OUTLINED) {
      // Where bands overlap, only its rim shows the colour of each.
      g.setPaint(pale(trace.look(), RIM_OPACITY));
      g.setStroke(RIM);
      g.draw(path);
    }
  }

  static void fill(Graphics2D g, Look look, Shape shape) {
    g.setPaint(pale(look, OPACITY));
    g.fill(shape);
  }

  private static Color pale(Look look, int opacity) {
    Color colour = Theme.colour(look.style());
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity);
  }

  private static BitSet thin(Trace trace, double[] edge, Projection to) {
    Rectangle2D frame = to.frame();
    return Thinning.line(
        trace.size(),
        i -> (to.x(trace.x()[i]) - frame.getX()) * Pen.COLUMNS_PER_PIXEL,
        i -> y(edge[i], to),
        (int) Math.ceil(frame.getWidth() * Pen.COLUMNS_PER_PIXEL));
  }

  private static boolean isPlaced(Trace trace, int i, Projection to) {
    return Double.isFinite(to.x(trace.x()[i]) + y(trace.y()[i], to) + y(trace.floor()[i], to));
  }

  /** Goes out along the upper edge, and back along the lower. */
  private static void stretch(
      Path2D path, Trace trace, int[] rows, int first, int last, Projection to) {
    double left = Brush.near(to.x(trace.x()[rows[first]]));
    double top = y(trace.y()[rows[first]], to);
    if (trace.x()[rows[first]] == trace.x()[rows[last]]) {
      double height = y(trace.floor()[rows[first]], to) - top;
      path.append(new Rectangle2D.Double(left - BAR, top, 2 * BAR, height), false);
      return;
    }
    path.moveTo(left, top);
    for (int i = first + 1; i <= last; i++) {
      path.lineTo(Brush.near(to.x(trace.x()[rows[i]])), y(trace.y()[rows[i]], to));
    }
    for (int i = last; i >= first; i--) {
      path.lineTo(Brush.near(to.x(trace.x()[rows[i]])), y(trace.floor()[rows[i]], to));
    }
    path.closePath();
  }

  /** An edge for which the axis has no place lies just outside the frame. */
  private static double y(double value, Projection to) {
    if (value == Double.POSITIVE_INFINITY) {
      return to.frame().getMinY() - 1;
    }
    if (value == Double.NEGATIVE_INFINITY || (value <= 0 && to.yAxis().log())) {
      return to.frame().getMaxY() + 1;
    }
    return Brush.near(to.y(value));
  }
}
