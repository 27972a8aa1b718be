package org.popdyn.nodes.plot.chart;

import java.util.HashSet;
import java.util.Set;
import org.jfree.data.Range;
import org.popdyn.nodes.plot.content.Axis;

/** Collects the positions on one axis, and gives the range that shows them all. */
final class Extent {
  /** Variation below this share of the values is rounding error, and is not magnified. */
  private static final double NOISE = 1e-10;

  private final boolean log;
  private final boolean dates;
  private final int classes;
  private final boolean mirrored;
  private final double from;
  private final double to;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private boolean whole = true;
  private double aroundZero;

  /** The positions beyond which no margin is left. */
  private final Set<Double> stops = new HashSet<>();

  Extent(Axis axis) {
    this.log = axis.log();
    this.dates = axis.dates();
    this.classes = axis.names().size();
    this.mirrored = axis.mirrored();
    this.from = axis.position(axis.limits().least());
    this.to = axis.position(axis.limits().most());
  }

  void add(double position) {
    least = Math.min(least, position);
    greatest = Math.max(greatest, position);
    whole &= position == Math.rint(position);
  }

  /** Takes in a position that lies on the frame if it is outermost, as the foot of a bar does. */
  void addStop(double position) {
    least = Math.min(least, position);
    greatest = Math.max(greatest, position);
    stops.add(position);
  }

  /** Takes in zero if the values span this factor, so that they are seen in proportion. */
  void favourZero(double factor) {
    if (!log && stops.isEmpty() && least > 0 && least < greatest / factor) {
      least = 0;
    }
  }

  /** Takes in zero, with at least this share of the values' span on each side of it. */
  void surroundZero(double share) {
    add(0);
    aroundZero = share;
  }

  /** Whether ticks between whole numbers would mean nothing, as with years or steps. */
  boolean isWhole() {
    return whole && !log;
  }

  /** The range, with a margin as a share of its length on each side that has no limit. */
  Range range(double margin) {
    Range free = freeRange(margin);
    double lower = Double.isNaN(from) ? free.getLowerBound() : from;
    double upper = Double.isNaN(to) ? free.getUpperBound() : to;
    if (lower < upper) {
      return new Range(lower, upper);
    }
    // All values lie beyond the one limit.
    double room = Math.max(1, Math.abs(Double.isNaN(from) ? to : from));
    return Double.isNaN(from) ? new Range(to - room, to) : new Range(from, from + room);
  }

  private Range freeRange(double margin) {
    if (classes > 0) {
      return new Range(-0.5, classes - 0.5);
    }
    if (least > greatest || (least == greatest && stops.contains(0.0))) {
      return new Range(mirrored ? -1 : 0, 1);
    }
    double size = Math.max(Math.abs(least), Math.abs(greatest));
    if (mirrored) {
      return new Range(-size - 2 * margin * size, size + 2 * margin * size);
    }
    double length = greatest - least;
    if (aroundZero > 0 && length > Double.MIN_NORMAL) {
      return new Range(
          Math.min(least - margin * length, -aroundZero * length),
          Math.max(greatest + margin * length, aroundZero * length));
    }
    if (length > Math.max(NOISE * (log ? Math.max(1, size) : size), Double.MIN_NORMAL)) {
      return new Range(
          stops.contains(least) ? least : least - margin * length,
          stops.contains(greatest) ? greatest : greatest + margin * length);
    }
    double room = log ? 0.5 : dates || size < Double.MIN_NORMAL ? 1 : size / 10;
    return new Range(least - room, greatest + room);
  }
}
