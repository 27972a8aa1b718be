package org.popdyn.nodes.plot.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;

/**
 * The labels of a panel's points, placed anew for every zoom. None covers another, or a marked
 * point; one that finds no room is left out. Earlier traces choose first.
 */
final class PointLabels {
  private static final int MOST = 200;
  private static final double MARK_RADIUS = 5.5;

  /** How far from its point a label may stand. Beyond the first, a line leads to it. */
  private static final double[] DISTANCES = {7, 20, 34, 50};

  /** In sixteenths of a turn from the right, with the places that read best first. */
  private static final int[] DIRECTIONS = {2, 6, 14, 10, 0, 8, 4, 12, 1, 3, 5, 7, 9, 11, 13, 15};

  record Label(Caption text, Rectangle2D area, @Nullable Line2D leader) {}

  private final Rectangle2D frame;
  private final List<Rectangle2D> marks = new ArrayList<>();
  private final List<Line2D> lines = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  PointLabels(List<Trace> traces, Projection to) {
    frame = to.frame();
    List<Trace> labelled =
        traces.stream()
            .filter(t -> !t.label().isEmpty() && t.size() > 0 && frame.contains(place(t, 0, to)))
            .limit(MOST)
            .toList();
    if (!labelled.isEmpty()) {
      traces.forEach(trace -> avoid(trace, to));
    }
    for (Trace trace : marks.size() > Pen.MOST_SYMBOLS ? List.<Trace>of() : labelled) {
      Color colour = Theme.mix(Theme.colour(trace.look().style()), Theme.INK, 0.2);
      Caption text =
          Caption.wrap(trace.label(), Theme.SMALL_FONT, frame.getWidth() / 2, 2).in(colour);
      Point2D point = place(trace, 0, to);
      find(text, point, true).or(() -> find(text, point, false)).ifPresent(labels::add);
    }
  }

  private static Point2D place(Trace trace, int i, Projection to) {
    return new Point2D.Double(to.x(trace.x()[i]), to.y(trace.y()[i]));
  }

  private void avoid(Trace trace, Projection to) {
    Mark mark = trace.look().mark();
    if (mark == Mark.BRANCH || mark == Mark.LINE) {
      new Track(trace, to).forEachSegment(s -> lines.add(new Line2D.Double(s.getP1(), s.getP2())));
    } else if (mark == Mark.DOTS) {
      for (int i = 0; i < trace.size(); i++) {
        Point2D at = place(trace, i, to);
        if (frame.contains(at)) {
          lines.add(new Line2D.Double(at.getX(), at.getY() - 2, at.getX(), at.getY() + 2));
        }
      }
    } else if (mark == Mark.LANDMARKS || mark == Mark.ROOTS || mark == Mark.START) {
      // Among more there is no room, and the search for it would be slow.
      for (int i = 0; i < trace.size() && marks.size() <= Pen.MOST_SYMBOLS; i++) {
        Point2D at = place(trace, i, to);
        if (frame.contains(at)) {
          marks.add(Route.grown(new Rectangle2D.Double(at.getX(), at.getY(), 0, 0), MARK_RADIUS));
        }
      }
    }
  }

  List<Label> all() {
    return labels;
  }

  private Optional<Label> find(Caption text, Point2D point, boolean clearOfLines) {
    for (double distance : DISTANCES) {
      for (int direction : DIRECTIONS) {
        Label label = beside(text, point, distance, direction * Math.PI / 8);
        if (isFree(label, point)
            && !(clearOfLines && lines.stream().anyMatch(label.area()::intersectsLine))) {
          return Optional.of(label);
        }
      }
    }
    return Optional.empty();
  }

  private static Label beside(Caption text, Point2D point, double distance, double angle) {
    double right = Math.cos(angle);
    double down = -Math.sin(angle);
    double width = text.width() + 4;
    double reach = distance / Math.max(Math.abs(right), Math.abs(down));
    Point2D touch = new Point2D.Double(point.getX() + reach * right, point.getY() + reach * down);
    Rectangle2D area =
        new Rectangle2D.Double(
            touch.getX() - width * (1 - side(right)) / 2,
            touch.getY() - text.height() * (1 - side(down)) / 2,
            width,
            text.height());
    Point2D rim =
        new Point2D.Double(point.getX() + MARK_RADIUS * right, point.getY() + MARK_RADIUS * down);
    return new Label(text, area, distance > DISTANCES[0] ? new Line2D.Double(rim, touch) : null);
  }

  /** To which side of where it is touched a label extends: -1, 0 or 1. */
  private static double side(double component) {
    return Math.abs(component) < 0.5 ? 0 : Math.signum(component);
  }

  private boolean isFree(Label label, Point2D point) {
    Rectangle2D area = label.area();
    if (!frame.contains(area) || marks.stream().anyMatch(area::intersects)) {
      return false;
    }
    // Without a leader, a label close to two points could be that of either.
    Rectangle2D around = Route.grown(area, 4);
    if (label.leader() == null
        && marks.stream().anyMatch(mark -> !isAt(mark, point) && mark.intersects(around))) {
      return false;
    }
    return labels.stream()
        .noneMatch(
            other ->
                Route.grown(other.area(), 2).intersects(area)
                    || leadsOver(label, other)
                    || leadsOver(other, label));
  }

  private static boolean isAt(Rectangle2D mark, Point2D point) {
    return point.distance(mark.getCenterX(), mark.getCenterY()) < 1;
  }

  private static boolean leadsOver(Label label, Label other) {
    Line2D leader = label.leader();
    Line2D second = other.leader();
    return leader != null
        && (leader.intersects(other.area()) || (second != null && leader.intersectsLine(second)));
  }

  void draw(Graphics2D g) {
    for (Label label : labels) {
      Rectangle2D area = label.area();
      if (lines.stream().anyMatch(area::intersectsLine)) {
        g.setPaint(new Color(255, 255, 255, 200));
        g.fill(area);
      }
      if (label.leader() != null) {
        g.setPaint(Theme.FRAME);
        g.setStroke(new BasicStroke(0.6f));
        g.draw(label.leader());
      }
      label.text().drawCentred(g, area.getCenterX(), area.getY());
    }
  }
}
