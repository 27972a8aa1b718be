package org.popdyn.nodes.plot.chart;

import java.util.Arrays;
import org.jfree.data.Range;

/** Looks up positions among the rising places of a grid. */
final class Places {
  private Places() {}

  static int nearest(double[] places, double position) {
    int after = Math.min(firstFrom(places, position), places.length - 1);
    return after > 0 && position - places[after - 1] < places[after] - position ? after - 1 : after;
  }

  /**
   * The places that each pixel along a range shows: those that lie in it, or else the nearest.
   *
   * @param whole what the places cover; a pixel beyond it has none
   * @return for each pixel the first of them, and the one after the last
   */
  static int[][] byPixel(double[] places, Range whole, Range range, int pixels) {
    int[][] spans = new int[pixels][];
    double step = range.getLength() / pixels;
    for (int i = 0; i < pixels; i++) {
      double start = range.getLowerBound() + i * step;
      if (!whole.intersects(start, start + step)) {
        spans[i] = new int[2];
        continue;
      }
      int first = firstFrom(places, start);
      int end =
          firstFrom(places, i == pixels - 1 ? Math.nextUp(range.getUpperBound()) : start + step);
      int nearest = nearest(places, start + step / 2);
      spans[i] = end > first ? new int[] {first, end} : new int[] {nearest, nearest + 1};
    }
    return spans;
  }

  private static int firstFrom(double[] places, double position) {
    int found = Arrays.binarySearch(places, position);
    return found >= 0 ? found : -found - 1;
  }
}
