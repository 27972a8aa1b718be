package org.popdyn.nodes.plot.chart;

import org.jfree.data.Range;
import org.popdyn.nodes.plot.content.Axis;

/** Collects the positions on one axis, and gives the range that shows them all. */
final class Extent {
  /** Variation below this share of the values is rounding error, and is not magnified. */
  private static final double NOISE = 1e-10;

  private final boolean log;
  private final boolean dates;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private boolean whole = true;

  Extent(Axis axis) {
    this.log = axis.log();
    this.dates = axis.dates();
  }

  void add(double position) {
    least = Math.min(least, position);
    greatest = Math.max(greatest, position);
    whole &= position == Math.rint(position);
  }

  /** Takes in zero if the values span this factor, so that they are seen in proportion. */
  void favourZero(double factor) {
    if (!log && least > 0 && least < greatest / factor) {
      least = 0;
    }
  }

  /** Whether ticks between whole numbers would mean nothing, as with years or steps. */
  boolean isWhole() {
    return whole && !log;
  }

  /** The range with a margin, as a share of its length, on either side. */
  Range range(double margin) {
    if (least > greatest) {
      return new Range(0, 1);
    }
    double size = Math.max(Math.abs(least), Math.abs(greatest));
    double length = greatest - least;
    if (length > Math.max(NOISE * (log ? Math.max(1, size) : size), Double.MIN_NORMAL)) {
      return new Range(least - margin * length, greatest + margin * length);
    }
    double room = log ? 0.5 : dates || size < Double.MIN_NORMAL ? 1 : size / 10;
    return new Range(least - room, greatest + room);
  }
}
