package org.popdyn.nodes.plot.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jfree.chart.util.LineUtils;
import org.popdyn.nodes.plot.content.Trace;

/** The visible segments of a curve that may run in any direction, in their order. */
record Track(Trace trace, Projection to) {
  /** A point this close to the last one is passed over, unless the curve ends or breaks there. */
  private static final double LEAST_STEP = 0.4;

  /** Visits each segment, clipped to the frame. A segment is valid only during its visit. */
  void forEachSegment(Consumer<Line2D> visitor) {
    forEachSegment(visitor, () -> false);
  }

  /** The same until the visitor has had enough. */
  void forEachSegment(Consumer<Line2D> visitor, BooleanSupplier enough) {
    Rectangle2D frame = to.frame();
    Line2D segment = new Line2D.Double();
    double fromX = Double.NaN;
    double fromY = Double.NaN;
    for (int i = 0; i < trace.size() && !enough.getAsBoolean(); i++) {
      double x = to.x(trace.x()[i]);
      double y = to.y(trace.y()[i]);
      double step = Math.abs(x - fromX) + Math.abs(y - fromY);
      if (step < LEAST_STEP && Pen.placed(trace, i + 1, to)) {
        continue;
      }
      segment.setLine(fromX, fromY, x, y);
      if (step > 0 && Double.isFinite(step) && LineUtils.clipLine(segment, frame)) {
        visitor.accept(segment);
      }
      fromX = x;
      fromY = y;
    }
  }

  static double length(Line2D segment) {
    double across = segment.getX2() - segment.getX1();
    double down = segment.getY2() - segment.getY1();
    return Math.sqrt(across * across + down * down);
  }
}
