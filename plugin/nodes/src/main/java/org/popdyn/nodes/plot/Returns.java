package org.popdyn.nodes.plot;

import java.util.Arrays;

/**
 * Pairs the rows of a series that lie a number of steps apart. Steps are counted in time, so that
 * the years on either side of a skipped census never pass for neighbours.
 */
final class Returns {
  /** How far an interval may be from a whole number of steps. Months differ by a tenth. */
  private static final double SLACK = 0.25;

  private final double[] times;
  private final double[] values;
  private final double step;

  /** Times must ascend strictly. */
  Returns(double[] times, double[] values) {
    this.times = times;
    this.values = values;
    step = times.length < 2 ? 1 : usualStep(times);
  }

  /** The median interval between at least two times; of two in the middle, the shorter. */
  static double usualStep(double[] times) {
    double[] intervals = new double[times.length - 1];
    Arrays.setAll(intervals, i -> times[i + 1] - times[i]);
    Arrays.sort(intervals);
    return intervals[(intervals.length - 1) / 2];
  }

  double step() {
    return step;
  }

  /** The first row that is not one step before the next, or -1. */
  int firstUneven() {
    for (int i = 0; i + 1 < times.length; i++) {
      if (stepsAfter(i) != 1) {
        return i;
      }
    }
    return -1;
  }

  /** The whole number of steps from a row to the next, or 0 if it is none. */
  private double stepsAfter(int row) {
    double steps = (times[row + 1] - times[row]) / step;
    return Math.abs(steps - Math.rint(steps)) <= SLACK ? Math.rint(steps) : 0;
  }

  /** Each value as x, and as y the one so many steps later, or NaN if there is none. */
  Orbit pairs(int ahead) {
    // A leap beyond the reach of any pair stands for an interval that is no whole number of steps.
    long[] count = new long[times.length];
    for (int i = 1; i < count.length; i++) {
      double steps = stepsAfter(i - 1);
      count[i] = count[i - 1] + (steps == 0 || steps > ahead ? ahead + 1L : (long) steps);
    }
    double[] later = new double[times.length];
    Arrays.setAll(
        later,
        i -> {
          int partner = Arrays.binarySearch(count, count[i] + ahead);
          return partner < 0 ? Double.NaN : values[partner];
        });
    return new Orbit(times, values, later);
  }

  /** From the diagonal up or down to each next value, and from there across to the diagonal. */
  Orbit staircase() {
    Orbit pairs = pairs(1);
    Orbit.Builder stairs = new Orbit.Builder();
    for (int i = 0; i < pairs.size(); i++) {
      if (pairs.hasPoint(i) || (i > 0 && pairs.hasPoint(i - 1))) {
        stairs.add(times[i], values[i], values[i]);
        stairs.add(times[i], values[i], pairs.y()[i]);
      }
    }
    return stairs.build();
  }
}
