package org.popdyn.nodes.plot.chart;

import java.util.ArrayList;
import java.util.List;

/** Sets boxes clockwise on an ellipse about the origin, from the top, with equal gaps. */
record Ring(int count, double boxWidth, double boxHeight) {
  static final double ASPECT = 1.25;

  private static final double LEAST_GAP = 46;

  /** The boxes, on the smallest ellipse that holds them and is at least so high. */
  List<StageBox> boxes(double leastRadius) {
    double radius = leastRadius;
    while (walk(radius, LEAST_GAP).get(count) > 2 * Math.PI) {
      radius *= 1.02;
    }
    double narrow = LEAST_GAP;
    double wide = 3 * radius;
    while (wide - narrow > 0.01) {
      double gap = (narrow + wide) / 2;
      if (walk(radius, gap).get(count) > 2 * Math.PI) {
        wide = gap;
      } else {
        narrow = gap;
      }
    }
    List<StageBox> boxes = new ArrayList<>();
    for (double angle : walk(radius, narrow).subList(0, count)) {
      boxes.add(new StageBox(at(radius, angle), boxWidth, boxHeight));
    }
    return boxes;
  }

  /** The angles of all boxes and of one more, which closes the ring if it comes to a full turn. */
  private List<Double> walk(double radius, double gap) {
    List<Double> angles = new ArrayList<>(List.of(0.0));
    for (int i = 0; i < count; i++) {
      double low = angles.get(i);
      double high = low + Math.PI;
      Spot last = at(radius, low);
      while (high - low > 1e-5) {
        double angle = (low + high) / 2;
        if (gap(at(radius, angle).minus(last)) < gap) {
          low = angle;
        } else {
          high = angle;
        }
      }
      angles.add(high);
    }
    return angles;
  }

  /** The free length of the line between the centres of two boxes. */
  private double gap(Spot way) {
    double inside = Math.min(boxWidth / Math.abs(way.x()), boxHeight / Math.abs(way.y()));
    return way.length() * (1 - inside);
  }

  private static Spot at(double radius, double angle) {
    return new Spot(ASPECT * radius * Math.sin(angle), -radius * Math.cos(angle));
  }
}
