package org.popdyn.nodes.plot;

import java.util.Arrays;

/** Collects the different values of a column, in memory that grows only with their number. */
final class DistinctValues {
  /** Values this close are one, as are 0.1 + 0.2 and 0.3. */
  private static final double ROUNDING = 1e-13;

  private double[] values = new double[4096];
  private int size;

  /** How many at the start are in order and different. */
  private int sorted;

  /** Whether values have come again. Among scattered ones, a search would be slow and in vain. */
  private boolean repeating;

  static boolean same(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.abs(a);
  }

  void add(double value) {
    // Adding zero turns a negative zero into the usual one.
    double plain = value + 0.0;
    if ((size > 0 && values[size - 1] == plain)
        || (repeating && Arrays.binarySearch(values, 0, sorted, plain) >= 0)) {
      return;
    }
    if (size == values.length) {
      compact();
      values = Arrays.copyOf(values, Math.max(values.length, 2 * size));
    }
    values[size++] = plain;
  }

  private void compact() {
    Arrays.sort(values, 0, size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (kept == 0 || !same(values[kept - 1], values[i])) {
        values[kept++] = values[i];
      }
    }
    repeating |= size - kept > size / 8;
    size = kept;
    sorted = kept;
  }

  double[] rising() {
    compact();
    return Arrays.copyOf(values, size);
  }
}
