package org.popdyn.nodes.plot.content;

import java.util.Arrays;

/**
 * Values on a grid that need not be even, shown as colours. A cell reaches halfway to its
 * neighbours.
 *
 * @param x the places of the columns, rising
 * @param y the places of the rows, rising
 * @param values column by column; none is negative, and a missing one is NaN
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of values, which nothing changes or compares.
public record Surface(Key key, double[] x, double[] y, double[] values) {
  /** What the colours stand for. Values below the least share its colour, but zero has its own. */
  public record Key(String quantity, boolean log, double least, double most) {
    public Key {
      if (!(least < most && Double.isFinite(most) && (log ? least > 0 : least >= 0))) {
        throw new IllegalArgumentException("No colour scale has these ends");
      }
    }
  }

  public Surface {
    if (!rises(x)
        || !rises(y)
        || values.length != (long) x.length * y.length
        || Arrays.stream(values).anyMatch(value -> value < 0 || Double.isInfinite(value))) {
      throw new IllegalArgumentException("The values fit neither the axes nor the colours");
    }
  }

  static boolean rises(double[] places) {
    for (int i = 0; i < places.length; i++) {
      if (!Double.isFinite(places[i]) || (i > 0 && places[i] <= places[i - 1])) {
        return false;
      }
    }
    return places.length > 0;
  }

  public double value(int column, int row) {
    return values[column * y.length + row];
  }
}
