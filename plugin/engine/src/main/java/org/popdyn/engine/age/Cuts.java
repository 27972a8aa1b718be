package org.popdyn.engine.age;

import java.util.Arrays;

/** Ages in rising order at which a range is cut. */
final class Cuts {
  static final double[] NONE = {};

  private Cuts() {}

  /** The place of the first cut above an age; the length if there is none. */
  static int after(double[] cuts, double age) {
    int low = 0;
    int high = cuts.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cuts[middle] > age) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /**
   * The end of the piece that starts at an age: the next cut, or else {@code to}. A cut that
   * differs from either by rounding alone is passed over.
   */
  static double next(double[] cuts, double from, double to, double blur) {
    int place = after(cuts, from + Math.min(blur, 1e-9 * from));
    return place < cuts.length && cuts[place] < to - Math.min(blur, 1e-9 * to) ? cuts[place] : to;
  }

  /** Whether there is a cut at an age, but for rounding. */
  static boolean has(double[] cuts, double age, double blur) {
    return after(cuts, age + blur) > after(cuts, age - blur);
  }

  /** All cuts of two lists, those of the second raised by some amount. */
  static double[] union(double[] a, double[] b, double shift) {
    if (b.length == 0) {
      return a;
    }
    double[] all = Arrays.copyOf(a, a.length + b.length);
    int i = a.length - 1;
    int j = b.length - 1;
    for (int k = all.length - 1; j >= 0; k--) {
      all[k] = i >= 0 && a[i] > b[j] + shift ? a[i--] : b[j--] + shift;
    }
    return all;
  }
}
