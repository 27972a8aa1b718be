package org.popdyn.nodes.plot.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jfree.chart.util.LineUtils;
import org.popdyn.nodes.plot.content.Trace;

/** What can be seen of a line that runs from left to right. */
final class Polyline {
  /** A line with more rows loses those at which it does not bend. */
  private static final int SHORT = 200;

  private final Trace trace;
  private final Projection to;
  private final BitSet corners;

  Polyline(Trace trace, Projection to) {
    this.trace = trace;
    this.to = to;
    Rectangle2D frame = to.frame();
    corners =
        Thinning.line(
            trace.size(),
            i -> (to.x(trace.x()[i]) - frame.getX()) * Pen.COLUMNS_PER_PIXEL,
            i -> to.y(trace.y()[i]),
            (int) Math.ceil(frame.getWidth() * Pen.COLUMNS_PER_PIXEL));
    if (trace.size() > SHORT) {
      Thinning.straighten(corners, i -> to.x(trace.x()[i]), i -> to.y(trace.y()[i]));
    }
  }

  /**
   * Visits each segment, which is valid only during its visit. It is clipped to the frame, because
   * a deep zoom gives coordinates that Java 2D cannot draw.
   */
  void forEachSegment(Consumer<Line2D> visitor) {
    Line2D segment = new Line2D.Double();
    double fromX = Double.NaN;
    double fromY = Double.NaN;
    for (int i = corners.nextSetBit(0); i >= 0; i = corners.nextSetBit(i + 1)) {
      double x = to.x(trace.x()[i]);
      double y = to.y(trace.y()[i]);
      segment.setLine(fromX, fromY, x, y);
      if (Double.isFinite(fromX + fromY)
          && Double.isFinite(x + y)
          && LineUtils.clipLine(segment, to.frame())) {
        visitor.accept(segment);
      }
      fromX = x;
      fromY = y;
    }
  }

  /** The rows in view that have a gap on both sides, and so lie on no segment. */
  IntStream lonePoints() {
    return corners.stream()
        .filter(i -> !Pen.placed(trace, i - 1, to) && !Pen.placed(trace, i + 1, to))
        .filter(i -> to.frame().contains(to.x(trace.x()[i]), to.y(trace.y()[i])));
  }
}
