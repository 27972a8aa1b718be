package org.popdyn.nodes.plot.chart;

import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** The rounded box of a stage. A place on its edge counts clockwise from the middle of the top. */
record StageBox(Spot centre, double width, double height) {
  static final double CORNER = 9;

  private static final double ARC = Math.PI / 2 * CORNER;

  Rectangle2D bounds() {
    return new Rectangle2D.Double(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  RoundRectangle2D shape() {
    return new RoundRectangle2D.Double(
        centre.x() - width / 2, centre.y() - height / 2, width, height, 2 * CORNER, 2 * CORNER);
  }

  double perimeter() {
    return 2 * (width + height) - 8 * CORNER + 4 * ARC;
  }

  Spot edge(double place) {
    // The other three quarters mirror the top right one.
    double half = perimeter() / 2;
    double turned = Math.IEEEremainder(place, 2 * half);
    double along = Math.min(Math.abs(turned), half - Math.abs(turned));
    double flat = width / 2 - CORNER;
    double angle = Math.max(0, Math.min(ARC, along - flat)) / CORNER;
    double x = Math.min(along, flat) + CORNER * Math.sin(angle);
    double y = height / 2 - CORNER * (1 - Math.cos(angle)) - Math.max(0, along - flat - ARC);
    return new Spot(
        centre.x() + Math.signum(turned) * x, centre.y() + (Math.abs(turned) < half / 2 ? -y : y));
  }

  Spot outward(double place) {
    return edge(place - 1).minus(edge(place + 1)).unit().right();
  }

  /** The place that lies in a direction from the centre. */
  double facing(Spot way) {
    double angle = Math.abs(Math.atan2(way.x(), -way.y()));
    double low = 0;
    double high = perimeter() / 2;
    while (high - low > 0.01) {
      double middle = (low + high) / 2;
      Spot out = edge(middle).minus(centre);
      if (Math.atan2(out.x(), -out.y()) < angle) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return way.x() < 0 ? -low : low;
  }
}
