package org.popdyn.nodes.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tells times with a hole in them from times that were never regular. */
final class Spacing {
  /** Months differ in length by up to 11 %. */
  private static final double SLACK = 0.12;

  private Spacing() {}

  /**
   * The position of the first of these ascending times that follows a hole, or -1. Times are
   * regular if at least half of their intervals are alike, and a hole is an interval with room for
   * two of those.
   */
  static int afterHole(List<Double> times) {
    double[] intervals =
        IntStream.range(1, times.size())
            .mapToDouble(i -> times.get(i) - times.get(i - 1))
            .toArray();
    if (intervals.length < 2) {
      return -1;
    }
    double usual = Arrays.stream(intervals).sorted().toArray()[(intervals.length - 1) / 2];
    long alike = Arrays.stream(intervals).filter(each -> isNear(each, usual)).count();
    if (2 * alike < intervals.length) {
      return -1;
    }
    for (int i = 0; i < intervals.length; i++) {
      // One interval sets no rule, unless the other is just that of a single missing row.
      if (alike > 1 ? intervals[i] > 1.7 * usual : isNear(intervals[i], 2 * usual)) {
        return i + 1;
      }
    }
    return -1;
  }

  private static boolean isNear(double interval, double usual) {
    return Math.abs(interval - usual) <= SLACK * usual;
  }
}
