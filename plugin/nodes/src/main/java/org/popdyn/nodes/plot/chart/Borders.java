package org.popdyn.nodes.plot.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;

/** Draws curves over a mosaic, which has taken all colours: symbols along them tell them apart. */
final class Borders {
  private static final Stroke CASING =
      new BasicStroke(2.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  private static final double WEIGHT = 0.75;
  private static final double RADIUS = 3;
  private static final double PITCH = 90;

  private Borders() {}

  static void draw(Graphics2D g, Trace trace, Projection to) {
    Path2D path = new Path2D.Double();
    List<Line2D> segments = segments(trace, to);
    segments.forEach(segment -> Pen.append(path, segment));
    if (!segments.isEmpty()) {
      stroke(g, trace.look(), path);
      beads(segments).forEach(at -> symbol(g, trace.look(), at.getX(), at.getY()));
    }
  }

  static void sample(Graphics2D g, Look look, double left, double right, double y) {
    stroke(g, look, new Line2D.Double(left, y, right, y));
    symbol(g, look, (left + right) / 2, y);
  }

  /** The name of the nearest curve that passes under the pointer, or null. */
  static @Nullable String nameAt(List<Trace> traces, Point2D pointer, Projection to) {
    String name = null;
    double least = 2 * RADIUS;
    for (Trace trace : traces) {
      for (Line2D segment : segments(trace, to)) {
        if (segment.ptSegDist(pointer) <= least) {
          least = segment.ptSegDist(pointer);
          name = trace.name();
        }
      }
    }
    return name;
  }

  private static List<Line2D> segments(Trace trace, Projection to) {
    List<Line2D> segments = new ArrayList<>();
    new Track(trace, to).forEachSegment(segment -> segments.add((Line2D) segment.clone()));
    return segments;
  }

  /** Evenly spaced places, of which all but the shortest stretch has one. */
  private static List<Point2D> beads(List<Line2D> segments) {
    double length = segments.stream().mapToDouble(Track::length).sum();
    List<Point2D> beads = new ArrayList<>();
    double pitch = length / Math.ceil(length / PITCH);
    double next = length < 4 * RADIUS ? Double.POSITIVE_INFINITY : pitch / 2;
    for (Line2D segment : segments) {
      double reach = Track.length(segment);
      for (; next < reach; next += pitch) {
        double share = next / reach;
        beads.add(
            new Point2D.Double(
                segment.getX1() + share * (segment.getX2() - segment.getX1()),
                segment.getY1() + share * (segment.getY2() - segment.getY1())));
      }
      next -= reach;
    }
    return beads;
  }

  private static void stroke(Graphics2D g, Look look, Shape path) {
    g.setPaint(Theme.PAPER);
    g.setStroke(CASING);
    g.draw(path);
    g.setPaint(Color.BLACK);
    g.setStroke(Theme.orbit(look.style(), WEIGHT));
    g.draw(path);
  }

  private static void symbol(Graphics2D g, Look look, double x, double y) {
    int number = look.style() % Look.COLOURS;
    if (number <= Look.PATTERNS) {
      g.setPaint(Theme.PAPER);
      g.fill(shape(number, x, y, RADIUS + 0.8));
      g.setPaint(Color.BLACK);
      g.fill(shape(number, x, y, RADIUS));
      if (look.mark() == Mark.OPEN_BORDER) {
        g.setPaint(Theme.PAPER);
        g.fill(shape(number, x, y, RADIUS - 1.1));
      }
    }
  }

  /** The four usual symbols, and then the triangle on its tip. */
  private static Shape shape(int number, double x, double y, double radius) {
    return number < Look.PATTERNS
        ? Theme.symbol(number * Look.COLOURS, x, y, radius)
        : AffineTransform.getQuadrantRotateInstance(2, x, y)
            .createTransformedShape(shape(1, x, y, radius));
  }
}
