package org.popdyn.engine.fit.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Straight lines between points that follow some curves closely, at their jumps too. */
final class Sketch {
  /** A line may miss a curve by this share of its value, or of a hundredth of its peak. */
  private static final double ERROR = 1e-4;

  private static final int FIRST_PIECES = 128;
  private static final int MOST_POINTS = 8192;

  /** A jump is narrowed to the first piece halved so many times. */
  private static final int MOST_HALVINGS = 14;

  private final NavigableMap<Double, double[]> points = new TreeMap<>();
  private double[] peaks = {};

  /** {@code curves} gives, for some rising places, a row of values at each. */
  Sketch(double from, double to, Function<double[], double[][]> curves) {
    double[] places = new double[FIRST_PIECES + 1];
    Arrays.setAll(places, i -> i == FIRST_PIECES ? to : from + (to - from) * i / FIRST_PIECES);
    add(places, curves.apply(places));
    List<Double> open = new ArrayList<>(points.headMap(to, false).keySet());
    for (int round = 0; round < MOST_HALVINGS && !open.isEmpty(); round++) {
      if (points.size() + open.size() > MOST_POINTS) {
        break;
      }
      double[] middles =
          open.stream().mapToDouble(left -> (left + points.higherKey(left)) / 2).toArray();
      add(middles, curves.apply(middles));
      open = new ArrayList<>();
      for (double middle : middles) {
        Map.Entry<Double, double[]> left = points.lowerEntry(middle);
        Map.Entry<Double, double[]> right = points.higherEntry(middle);
        if (IntStream.range(0, peaks.length).anyMatch(curve -> !follows(curve, left, right))) {
          open.addAll(List.of(left.getKey(), middle));
        }
      }
    }
  }

  private void add(double[] places, double[][] rows) {
    peaks = Arrays.copyOf(peaks, rows[0].length);
    for (int i = 0; i < places.length; i++) {
      points.put(places[i], rows[i]);
      for (int curve = 0; curve < peaks.length; curve++) {
        double size = Math.abs(rows[i][curve]);
        peaks[curve] = Double.isFinite(size) ? Math.max(peaks[curve], size) : peaks[curve];
      }
    }
  }

  /** As few of a curve's points as will do. Those at which it is undefined are left out. */
  Map<Double, Double> of(int curve) {
    Map<Double, Double> kept = new LinkedHashMap<>();
    Map.Entry<Double, double[]> left = null;
    Map.Entry<Double, double[]> last = null;
    for (Map.Entry<Double, double[]> point : points.entrySet()) {
      if (!Double.isFinite(point.getValue()[curve])) {
        continue;
      }
      if (left == null || !follows(curve, left, point)) {
        left = last == null ? point : last;
        kept.put(left.getKey(), left.getValue()[curve]);
      }
      last = point;
    }
    if (last != null) {
      kept.put(last.getKey(), last.getValue()[curve]);
    }
    return kept;
  }

  /** Whether the line between two points is close to all that lie between them. */
  private boolean follows(
      int curve, Map.Entry<Double, double[]> left, Map.Entry<Double, double[]> right) {
    double first = left.getValue()[curve];
    double slope = (right.getValue()[curve] - first) / (right.getKey() - left.getKey());
    return points.subMap(left.getKey(), false, right.getKey(), false).entrySet().stream()
        .noneMatch(
            point -> {
              double value = point.getValue()[curve];
              double line = first + slope * (point.getKey() - left.getKey());
              return Math.abs(line - value) > ERROR * Math.max(Math.abs(value), peaks[curve] / 100);
            });
  }
}
