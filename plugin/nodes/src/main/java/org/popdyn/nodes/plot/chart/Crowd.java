package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;

/**
 * The lines and points of a panel that are too many to be shapes: as such they would take seconds
 * to draw, and tens of megabytes in SVG. They go into one raster, and all others stay shapes.
 */
final class Crowd {
  /** The most short segments and symbols of one look, if it has a panel of this area to itself. */
  private static final double MOST_SEGMENTS = 60_000;

  private static final double MOST_SYMBOLS = 10_000;
  private static final double USUAL_AREA = 400 * 400;

  /** However many looks or panels there are, each look keeps this share of that. */
  private static final double LEAST_SHARE = 1 / 8.0;

  /** A segment of this length takes twice as long to draw as a short one. */
  private static final double LONG_SEGMENT = 40;

  private static final List<Mark> LINES = List.of(Mark.LINE, Mark.ORBIT);
  private static final List<Mark> POINTS = List.of(Mark.DOTS, Mark.SYMBOLS, Mark.ROOTS);

  private final Map<Look, List<Trace>> members = new LinkedHashMap<>();
  private final Projection to;

  Crowd(List<Trace> traces, Projection to) {
    this.to = to;
    for (Trace trace : traces) {
      if (mayJoin(trace)) {
        members.computeIfAbsent(trace.look(), look -> new ArrayList<>()).add(trace);
      }
    }
    double room = Math.min(1, to.frame().getWidth() * to.frame().getHeight() / USUAL_AREA);
    double share = Math.max(LEAST_SHARE, room / members.size());
    members.values().removeIf(alike -> !isDense(alike, share));
  }

  private static boolean mayJoin(Trace trace) {
    return LINES.contains(trace.look().mark()) || POINTS.contains(trace.look().mark());
  }

  /**
   * Whether the crowd is due before a trace. It lies under other lines and points, or it would hide
   * them.
   */
  boolean liesUnder(Trace trace) {
    return !members.isEmpty() && mayJoin(trace);
  }

  /** What a segment costs, in short ones. */
  static double load(Line2D segment) {
    return 1 + Track.length(segment) / LONG_SEGMENT;
  }

  private boolean isDense(List<Trace> alike, double share) {
    if (alike.stream().mapToLong(Trace::size).sum() <= Pen.MOST_SYMBOLS) {
      return false;
    }
    Mark mark = alike.get(0).look().mark();
    double limit =
        LINES.contains(mark)
            ? share * MOST_SEGMENTS
            : Math.max(Pen.MOST_SYMBOLS, share * MOST_SYMBOLS);
    double[] load = {0};
    for (int i = 0; i < alike.size() && load[0] <= limit; i++) {
      Trace trace = alike.get(i);
      switch (mark) {
        case LINE -> new Polyline(trace, to).forEachSegment(segment -> load[0] += load(segment));
        case ORBIT -> load[0] += OrbitPen.load(trace, to, limit - load[0]);
        default -> load[0] += Pen.onePerCell(trace, to, 0.5).cardinality();
      }
    }
    return load[0] > limit;
  }

  boolean holds(Trace trace) {
    return members.containsKey(trace.look());
  }

  void draw(Graphics2D g) {
    Raster raster = new Raster(g, to);
    members.forEach(
        (look, alike) -> {
          Stamp stamp =
              LINES.contains(look.mark())
                  ? Stamp.ofLines(raster, look)
                  : Stamp.ofPoints(raster, look);
          alike.forEach(trace -> draw(trace, stamp));
        });
    raster.draw(g);
    members.values().stream()
        .flatMap(List::stream)
        .filter(trace -> trace.look().mark() == Mark.ORBIT)
        .forEach(trace -> Pen.stills(g, trace, to));
  }

  private void draw(Trace trace, Stamp stamp) {
    IntConsumer point = i -> stamp.point(to.x(trace.x()[i]), to.y(trace.y()[i]));
    switch (trace.look().mark()) {
      case LINE -> {
        Polyline line = new Polyline(trace, to);
        line.forEachSegment(stamp::line);
        line.lonePoints().forEach(point);
      }
      case ORBIT -> new Track(trace, to).forEachSegment(stamp::line);
      default -> IntStream.range(0, trace.size()).forEach(point);
    }
  }
}
