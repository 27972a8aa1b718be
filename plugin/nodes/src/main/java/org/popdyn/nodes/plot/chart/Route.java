package org.popdyn.nodes.plot.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.nodes.plot.content.StageGraph.Arrow;

/** The course of an arrow: a cubic curve that ends in a head. */
final class Route {
  private static final int PIECES = 32;

  private final Arrow arrow;
  private final double width;
  private final Spot start;
  private final Spot first;
  private final Spot second;
  private final Spot tip;
  private final List<Spot> points;
  private final Rectangle2D bounds;

  Route(Arrow arrow, double width, Spot start, Spot first, Spot second, Spot tip) {
    this.arrow = arrow;
    this.width = width;
    this.start = start;
    this.first = first;
    this.second = second;
    this.tip = tip;
    points = IntStream.rangeClosed(0, PIECES).mapToObj(i -> at((double) i / PIECES)).toList();
    bounds = new Rectangle2D.Double(start.x(), start.y(), 0, 0);
    points.forEach(point -> bounds.add(point.x(), point.y()));
    bounds.setRect(grown(bounds, headWidth(width) / 2));
  }

  static Route straight(Arrow arrow, double width, Spot start, Spot tip) {
    return new Route(
        arrow, width, start, start.towards(tip, 1.0 / 3), start.towards(tip, 2.0 / 3), tip);
  }

  /** A loop that leaves a box at one point and comes back at another. */
  static Route loop(Arrow arrow, double width, Spot start, Spot tip, Spot outward) {
    Spot along = tip.minus(start).unit();
    double reach = 38 + 1.5 * width;
    double splay = 15 + width;
    return new Route(
        arrow,
        width,
        start,
        start.plus(outward, reach).plus(along, -splay),
        tip.plus(outward, reach).plus(along, splay),
        tip);
  }

  static double headWidth(double width) {
    return 4.6 + 1.7 * width;
  }

  static Rectangle2D grown(Rectangle2D area, double by) {
    return new Rectangle2D.Double(
        area.getX() - by, area.getY() - by, area.getWidth() + 2 * by, area.getHeight() + 2 * by);
  }

  Arrow arrow() {
    return arrow;
  }

  double width() {
    return width;
  }

  Rectangle2D bounds() {
    return bounds;
  }

  Spot at(double t) {
    Spot middle = first.towards(second, t);
    return start
        .towards(first, t)
        .towards(middle, t)
        .towards(middle.towards(second.towards(tip, t), t), t);
  }

  Spot heading(double t) {
    return at(t + 0.01).minus(at(t - 0.01)).unit();
  }

  /** The distance from end to end. */
  double span() {
    return start.distance(tip);
  }

  boolean crosses(Rectangle2D area) {
    if (!bounds.intersects(area)) {
      return false;
    }
    Rectangle2D wider = grown(area, width / 2);
    for (int i = 0; i < PIECES; i++) {
      Spot from = points.get(i);
      Spot to = points.get(i + 1);
      if (wider.intersectsLine(from.x(), from.y(), to.x(), to.y())) {
        return true;
      }
    }
    return false;
  }

  double distance(Spot point) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < PIECES; i++) {
      Spot from = points.get(i);
      Spot to = points.get(i + 1);
      least =
          Math.min(
              least, Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), point.x(), point.y()));
    }
    return least;
  }

  Path2D head() {
    double length = headLength();
    Spot back = at(before(length)).minus(tip).unit();
    Spot base = tip.plus(back, length);
    Path2D head = new Path2D.Double();
    head.moveTo(tip.x(), tip.y());
    for (double side : new double[] {-0.5, 0.5}) {
      Spot corner = base.plus(back.right(), side * headWidth(width));
      head.lineTo(corner.x(), corner.y());
    }
    head.closePath();
    return head;
  }

  void draw(Graphics2D g, Color colour) {
    double t = before(headLength() - 1);
    Spot one = start.towards(first, t);
    Spot two = one.towards(first.towards(second, t), t);
    Spot end = at(t);
    Path2D shaft = new Path2D.Double();
    shaft.moveTo(start.x(), start.y());
    shaft.curveTo(one.x(), one.y(), two.x(), two.y(), end.x(), end.y());
    double length = 0;
    for (int i = 0; i < PIECES; i++) {
      length += at(t * i / PIECES).distance(at(t * (i + 1) / PIECES));
    }
    g.setPaint(colour);
    g.setStroke(ArrowStyle.stroke(arrow.kind(), width, length));
    g.draw(shaft);
    g.fill(head());
  }

  private double headLength() {
    return 6 + 1.3 * width;
  }

  /** Where the curve is at a short distance from its tip. */
  private double before(double distance) {
    double far = 0.5;
    double near = 1;
    while (near - far > 1e-4) {
      double t = (far + near) / 2;
      if (at(t).distance(tip) > distance) {
        far = t;
      } else {
        near = t;
      }
    }
    return near;
  }
}
