package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.popdyn.nodes.plot.content.Trace;

/** Places a few arrowheads along a curve, clear of each other and of its corners. */
final class Arrows implements Consumer<Line2D> {
  private static final int MOST = 6;
  private static final double FIRST_AFTER = 36;
  private static final double CLEARANCE = 48;

  /** A head, and the angle in which it points. */
  record Arrow(Point2D at, double angle) {}

  private final List<Arrow> arrows = new ArrayList<>();
  private final double spacing;
  private double untilNext = FIRST_AFTER;

  private Arrows(Projection to) {
    spacing = (to.frame().getWidth() + to.frame().getHeight()) / 4;
  }

  static List<Arrow> along(Trace trace, Projection to) {
    Arrows placed = new Arrows(to);
    new Track(trace, to).forEachSegment(placed, () -> placed.arrows.size() == MOST);
    return placed.arrows;
  }

  static void draw(Graphics2D g, Trace trace, Projection to) {
    // A darker shade stands out where the curve's own turns crowd around it.
    g.setPaint(Theme.colour(trace.look().style()).darker());
    along(trace, to).forEach(arrow -> g.fill(Theme.arrowhead(arrow.at(), arrow.angle())));
  }

  @Override
  public void accept(Line2D segment) {
    double length = Track.length(segment);
    untilNext -= length;
    if (untilNext > 0 || length == 0 || arrows.size() == MOST) {
      return;
    }
    Point2D middle =
        new Point2D.Double(
            (segment.getX1() + segment.getX2()) / 2, (segment.getY1() + segment.getY2()) / 2);
    if (arrows.stream().allMatch(arrow -> arrow.at().distance(middle) > CLEARANCE)) {
      double angle =
          Math.atan2(segment.getY2() - segment.getY1(), segment.getX2() - segment.getX1());
      arrows.add(new Arrow(middle, angle));
    }
    untilNext = spacing - length / 2;
  }
}
