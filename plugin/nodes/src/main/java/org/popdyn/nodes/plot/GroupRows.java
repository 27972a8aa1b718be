package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Collects the rows of one group, each an x value followed by its y values. */
final class GroupRows {
  private final List<DoubleStream.Builder> columns = new ArrayList<>();
  private double lastX = Double.NEGATIVE_INFINITY;
  private boolean inOrder = true;

  GroupRows(int width) {
    for (int i = 0; i < width; i++) {
      columns.add(DoubleStream.builder());
    }
  }

  void add(double[] row) {
    inOrder &= row[0] >= lastX;
    lastX = row[0];
    for (int i = 0; i < row.length; i++) {
      columns.get(i).accept(row[i]);
    }
  }

  /** Hands over the columns in order of x. Rows with the same x keep their order. */
  List<double[]> drain() {
    List<double[]> arrays = new ArrayList<>();
    // Each buffer is dropped once it is copied, so that a large table is never held twice.
    while (!columns.isEmpty()) {
      arrays.add(columns.remove(0).build().toArray());
    }
    if (!inOrder) {
      int[] order = order(arrays.get(0));
      arrays.replaceAll(values -> Arrays.stream(order).mapToDouble(i -> values[i]).toArray());
    }
    return arrays;
  }

  private static int[] order(double[] x) {
    return IntStream.range(0, x.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> x[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
