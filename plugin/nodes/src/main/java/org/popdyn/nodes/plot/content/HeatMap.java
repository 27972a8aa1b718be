package org.popdyn.nodes.plot.content;

import java.util.Arrays;
import java.util.List;

/**
 * A grid of values, shown as colours.
 *
 * @param across the columns, from the left
 * @param down the rows, from the top
 * @param quantity what the values are
 * @param values row by row, finite, or NaN where missing; not copied, and never changed
 * @param labelled whether values are written into cells that are large enough
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of values.
public record HeatMap(
    Paper paper,
    Side across,
    Side down,
    String quantity,
    double[] values,
    Shading shading,
    boolean labelled)
    implements Diagram {

  /** The most cells. */
  public static final int MOST = 16_000_000;

  /** An axis, with a name for each column or row. */
  public record Side(String label, List<String> names) {
    public Side {
      names = List.copyOf(names);
      if (names.isEmpty()) {
        throw new IllegalArgumentException("An axis needs a name");
      }
    }

    public int size() {
      return names.size();
    }
  }

  public HeatMap {
    if (values.length != (long) across.size() * down.size()
        || values.length > MOST
        || Arrays.stream(values)
            .anyMatch(v -> Double.isInfinite(v) || (v < 0 && shading == Shading.LOG))) {
      throw new IllegalArgumentException("The values fit neither the axes nor the colours");
    }
  }

  public double value(int column, int row) {
    return values[row * across.size() + column];
  }
}
