package org.popdyn.nodes.plot.chart;

import java.awt.geom.Rectangle2D;
import org.jfree.data.Range;
import org.popdyn.nodes.plot.content.Axis;

/** Places values in the frame of a panel, as it is zoomed. Other values get no finite place. */
record Projection(Rectangle2D frame, Axis xAxis, Range xRange, Axis yAxis, Range yRange) {
  double x(double value) {
    return frame.getMinX() + frame.getWidth() * share(xAxis.position(value), xRange);
  }

  double y(double value) {
    return frame.getMaxY() - frame.getHeight() * share(yAxis.position(value), yRange);
  }

  /** The {@link Axis#position} at a place on the page. */
  double xPosition(double x) {
    return xRange.getLowerBound() + xRange.getLength() * (x - frame.getMinX()) / frame.getWidth();
  }

  double yPosition(double y) {
    return yRange.getLowerBound() + yRange.getLength() * (frame.getMaxY() - y) / frame.getHeight();
  }

  private static double share(double position, Range range) {
    return (position - range.getLowerBound()) / (range.getUpperBound() - range.getLowerBound());
  }
}
