package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;

/** Draws the traces that are filled: bars, and the sides of a pyramid. */
final class Brush {
  /** The share of a class's room that its bars take. */
  private static final double GROUP_WIDTH = 0.76;

  private static final double ROW_HEIGHT = 0.86;

  /** Java 2D cannot draw the coordinates that a deep zoom gives. */
  private static final double FARTHEST = 1e6;

  private Brush() {}

  /** Makes the axes reach the line on which a filled trace stands. */
  static void measure(Trace trace, Extent x, Extent y) {
    Mark mark = trace.look().mark();
    if (mark.isFilled()) {
      (mark == Mark.BARS ? y : x).addStop(0);
    }
    if (mark == Mark.SIDE_AREA && trace.size() > 0) {
      y.addStop(trace.y()[0]);
      y.addStop(trace.y()[trace.size() - 1]);
    }
  }

  /** Draws the trace that has this place among those of its panel. */
  static void draw(Graphics2D g, Trace trace, int place, int traces, Projection to) {
    Mark mark = trace.look().mark();
    Path2D shape = mark == Mark.SIDE_AREA ? area(trace, to) : new Path2D.Double();
    double width = GROUP_WIDTH / traces;
    for (int i = 0; i < trace.size() && mark != Mark.SIDE_AREA; i++) {
      double x = trace.x()[i];
      double y = trace.y()[i];
      if (!Pen.placed(trace, i, to)) {
        continue;
      }
      if (mark == Mark.BARS) {
        double left = x - GROUP_WIDTH / 2 + place * width;
        shape.append(box(left, 0, left + width, y, to), false);
      } else {
        shape.append(box(0, y - ROW_HEIGHT / 2, x, y + ROW_HEIGHT / 2, to), false);
      }
    }
    fill(g, trace.look(), shape);
    if (to.xAxis().mirrored() && place == traces - 1) {
      double middle = near(to.x(0));
      g.setPaint(Theme.INK);
      g.setStroke(Theme.HAIRLINE);
      g.draw(new Line2D.Double(middle, to.frame().getMinY(), middle, to.frame().getMaxY()));
    }
  }

  static void fill(Graphics2D g, Look look, Shape shape) {
    g.setPaint(Theme.colour(look.style()));
    g.fill(shape);
  }

  private static Rectangle2D box(double x1, double y1, double x2, double y2, Projection to) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(near(to.x(x1)), near(to.y(y1)), near(to.x(x2)), near(to.y(y2)));
    return box;
  }

  /** A closed piece for each stretch between missing values. */
  private static Path2D area(Trace trace, Projection to) {
    Path2D path = new Path2D.Double();
    double foot = near(to.x(0));
    for (int i = 0; i < trace.size(); i++) {
      if (!Pen.placed(trace, i, to)) {
        continue;
      }
      double y = near(to.y(trace.y()[i]));
      if (!Pen.placed(trace, i - 1, to)) {
        path.moveTo(foot, y);
      }
      path.lineTo(near(to.x(trace.x()[i])), y);
      if (!Pen.placed(trace, i + 1, to)) {
        path.lineTo(foot, y);
        path.closePath();
      }
    }
    return path;
  }

  static double near(double coordinate) {
    return Math.max(-FARTHEST, Math.min(FARTHEST, coordinate));
  }

  /** The values of all of a panel's traces at the class or age that is pointed at. */
  static String tip(List<Trace> traces, Point2D pointer, Projection to) {
    boolean upright = traces.get(0).look().mark() == Mark.BARS;
    Axis along = upright ? to.xAxis() : to.yAxis();
    Axis measured = upright ? to.yAxis() : to.xAxis();
    double position = upright ? to.xPosition(pointer.getX()) : to.yPosition(pointer.getY());
    StringBuilder tip = new StringBuilder("<html>");
    double place = position;
    for (Trace trace : traces) {
      double[] places = upright ? trace.x() : trace.y();
      if (places.length > 0) {
        int i = Places.nearest(places, position);
        double value = (upright ? trace.y() : trace.x())[i];
        place = places[i];
        tip.append(
            SheetView.line(trace.name(), Double.isNaN(value) ? "missing" : measured.text(value)));
        tip.append("<br>");
      }
    }
    return tip + SheetView.line(along.label(), along.text(place));
  }
}
