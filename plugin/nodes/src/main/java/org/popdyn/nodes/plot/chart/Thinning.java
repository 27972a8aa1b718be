package org.popdyn.nodes.plot.chart;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/**
 * Picks the points that make a difference to a picture. Coordinates are in cells from the corner of
 * the visible area. It is done anew for every zoom, so detail appears as soon as it can be seen.
 */
final class Thinning {
  /** How far a line may move, in units of the layout: a quarter of a pixel at 600 dpi. */
  private static final double SLACK = 0.04;

  private Thinning() {}

  /**
   * Keeps the first, lowest, highest and last of each run of points in one column of cells, so the
   * line covers what the whole line would. Gaps are kept too.
   */
  static BitSet line(int count, IntToDoubleFunction x, IntToDoubleFunction y, int columns) {
    BitSet kept = new BitSet();
    int i = 0;
    while (i < count) {
      int first = i;
      int column = column(x.applyAsDouble(i), y.applyAsDouble(i), columns);
      double lowest = y.applyAsDouble(i);
      double highest = lowest;
      int low = i;
      int high = i;
      for (i++; i < count; i++) {
        double value = y.applyAsDouble(i);
        if (column(x.applyAsDouble(i), value, columns) != column) {
          break;
        }
        if (value < lowest) {
          lowest = value;
          low = i;
        } else if (value > highest) {
          highest = value;
          high = i;
        }
      }
      kept.set(first);
      kept.set(low);
      kept.set(high);
      kept.set(i - 1);
    }
    return kept;
  }

  /** Drops the points that lie on a straight line between those that stay. Gaps stay. */
  static void straighten(BitSet kept, IntToDoubleFunction x, IntToDoubleFunction y) {
    for (int start = kept.nextSetBit(0); start >= 0; ) {
      double fromX = x.applyAsDouble(start);
      double fromY = y.applyAsDouble(start);
      // The slopes from the start that pass close to all points so far.
      double least = -Double.MAX_VALUE;
      double most = Double.MAX_VALUE;
      int end = kept.nextSetBit(start + 1);
      for (int i = end; i >= 0; i = kept.nextSetBit(i + 1)) {
        double run = x.applyAsDouble(i) - fromX;
        double slope = (y.applyAsDouble(i) - fromY) / run;
        if (!(run > 0 && run < Double.POSITIVE_INFINITY && slope >= least && slope <= most)) {
          break;
        }
        if (i != end) {
          kept.clear(end);
        }
        end = i;
        least = Math.max(least, slope - SLACK / run);
        most = Math.min(most, slope + SLACK / run);
      }
      start = end;
    }
  }

  /** All that lies off one side counts as one column, and so does a gap. */
  private static int column(double x, double y, int columns) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      return Integer.MIN_VALUE;
    }
    return x < 0 ? -1 : (int) Math.min(x, columns);
  }

  /** Keeps the first point in each visible cell. */
  static BitSet points(
      int count, IntToDoubleFunction x, IntToDoubleFunction y, int columns, int rows) {
    BitSet kept = new BitSet();
    BitSet taken = new BitSet();
    for (int i = 0; i < count; i++) {
      double column = x.applyAsDouble(i);
      double row = y.applyAsDouble(i);
      if (column >= 0 && column < columns && row >= 0 && row < rows) {
        int cell = ((int) row) * columns + (int) column;
        kept.set(i, !taken.get(cell));
        taken.set(cell);
      }
    }
    return kept;
  }
}
