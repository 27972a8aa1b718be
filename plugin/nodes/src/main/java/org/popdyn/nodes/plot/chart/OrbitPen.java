package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.Trace;

/** Draws a curve that may double back and cross itself. */
final class OrbitPen implements Consumer<Line2D> {
  /** So many segments are drawn even where they retrace others, which keeps an SVG path whole. */
  private static final int ALWAYS_DRAWN = 5_000;

  /** A curve that covers more of the frame than this is drawn finer, to keep its turns apart. */
  private static final double CROWDED = 0.006;

  private static final double FINEST = 0.4;

  /** Looking at so many cells takes as long as drawing a segment. */
  private static final double CELLS_PER_SEGMENT = 500;

  private final Coverage coverage;
  private final @Nullable Retracing retracing;
  private final List<Path2D> paths = new ArrayList<>();
  private Path2D path = new Path2D.Float();
  private final Point2D end = new Point2D.Double(Double.NaN, Double.NaN);
  private int segments;
  private double load;

  private OrbitPen(Trace trace, Projection to) {
    coverage = new Coverage(to.frame());
    retracing = Theme.isDashed(trace.look().style()) ? new Retracing(to.frame()) : null;
  }

  static void draw(Graphics2D g, Trace trace, Projection to) {
    OrbitPen pen = new OrbitPen(trace, to);
    new Track(trace, to).forEachSegment(pen);
    double weight = Math.max(FINEST, Math.min(1, Math.sqrt(CROWDED / pen.coverage.share())));
    g.setPaint(Theme.colour(trace.look().style()));
    g.setStroke(Theme.orbit(trace.look().style(), weight));
    pen.paths.forEach(g::draw);
    if (pen.segments > 0) {
      g.draw(pen.path);
    }
  }

  /** The {@link Crowd#load} of what it would draw. It stops counting beyond a limit. */
  static double load(Trace trace, Projection to, double limit) {
    OrbitPen pen = new OrbitPen(trace, to);
    new Track(trace, to).forEachSegment(pen, () -> pen.load() > limit);
    return pen.load();
  }

  private double load() {
    return load + coverage.walked() / CELLS_PER_SEGMENT;
  }

  private boolean isWanted(Line2D segment) {
    boolean reachesFurther = coverage.add(segment);
    if (retracing == null) {
      return reachesFurther || segments < ALWAYS_DRAWN;
    }
    // A short segment may stay within a cell, and a break there would start the dashes anew.
    return (reachesFurther || Track.length(segment) < 1) && retracing.isNew(segment);
  }

  @Override
  public void accept(Line2D segment) {
    if (!isWanted(segment)) {
      return;
    }
    boolean full = segments > 0 && segments % Pen.SEGMENTS_PER_PATH == 0;
    if (full) {
      paths.add(path);
      path = new Path2D.Float();
    }
    if (full || !end.equals(segment.getP1())) {
      path.moveTo(segment.getX1(), segment.getY1());
    }
    path.lineTo(segment.getX2(), segment.getY2());
    end.setLocation(segment.getX2(), segment.getY2());
    segments++;
    load += Crowd.load(segment);
  }
}
