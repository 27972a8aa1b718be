package org.popdyn.nodes.plot.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Tells where a curve runs along its own earlier turns. A dashed one must not be drawn there again,
 * or each turn would fill the gaps of the others, and a cycle would look like a solid line.
 */
final class Retracing {
  /** The last stretch of this length is no earlier turn, though it is near. */
  private static final double BEHIND = 3;

  private final Coverage earlier;
  private final Queue<Line2D> latest = new ArrayDeque<>();
  private double latestLength;

  Retracing(Rectangle2D frame) {
    earlier = new Coverage(frame);
  }

  /** Takes the curve's next segment, and tells whether it runs where the curve has not been. */
  boolean isNew(Line2D segment) {
    if (earlier.runsAlong(segment)) {
      return false;
    }
    latest.add((Line2D) segment.clone());
    latestLength += Track.length(segment);
    while (latestLength - Track.length(latest.element()) > BEHIND) {
      Line2D oldest = latest.remove();
      latestLength -= Track.length(oldest);
      earlier.add(oldest);
    }
    return true;
  }
}
