package org.popdyn.engine.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The later half of a run, with what its columns do there beside their highest values so far. */
final class Window {
  /** A column that has fallen to this share of its peak, and goes on falling, dies out. */
  private static final double GONE = 1e-12;

  private static final double UNDERFLOW = 1e-200;
  private static final double ROUNDING = 1e-14;

  final Samples rows;
  final double[] peaks;

  private final int[] watched;
  private final double noise;
  private final double[] low;
  private final double[] high;

  /** The largest size of each column in each half of the window. */
  private final double[][] halves;

  /**
   * Looks at some rows.
   *
   * @param watched the columns that should settle
   * @param earlier the largest size of each column before
   */
  Window(Samples rows, int[] watched, double[] earlier, double noise) {
    this.rows = rows;
    this.noise = noise;
    low = rows.row(0);
    high = rows.row(0);
    halves = new double[2][low.length];
    double middle = (rows.first() + rows.last()) / 2;
    for (int row = 0; row < rows.size(); row++) {
      double[] sizes = halves[rows.time(row) < middle ? 0 : 1];
      for (int c = 0; c < low.length; c++) {
        double value = rows.value(row, c);
        low[c] = Math.min(low[c], value);
        high[c] = Math.max(high[c], value);
        sizes[c] = Math.max(sizes[c], Math.abs(value));
      }
    }
    this.watched = Arrays.stream(watched).filter(c -> Double.isFinite(size(c))).toArray();
    peaks = new double[low.length];
    Arrays.setAll(
        peaks, c -> Double.isFinite(size(c)) ? Math.max(earlier[c], size(c)) : earlier[c]);
  }

  double size(int column) {
    return Math.max(halves[0][column], halves[1][column]);
  }

  /** The factor by which a column's size has changed from one half of the window to the other. */
  double growth(int column) {
    return halves[1][column] / halves[0][column];
  }

  boolean vanishes(int column) {
    return size(column) < UNDERFLOW
        || (size(column) < GONE * peaks[column] && growth(column) < 0.9);
  }

  List<Integer> vanished() {
    return IntStream.range(0, low.length).filter(this::vanishes).boxed().toList();
  }

  /** The watched columns that do not die out. */
  IntStream living() {
    return Arrays.stream(watched).filter(c -> !vanishes(c));
  }

  double middle(int column) {
    return (low[column] + high[column]) / 2;
  }

  double range(int column) {
    return high[column] - low[column];
  }

  boolean isSteady() {
    return living().allMatch(c -> range(c) <= 10 * noise * size(c));
  }

  /** The largest share by which a column has moved, if it has done so one way throughout; or 0. */
  double creep() {
    return living()
        .filter(c -> Math.abs(rows.value(rows.size() - 1, c) - rows.value(0, c)) >= range(c))
        .mapToDouble(c -> range(c) / size(c))
        .filter(share -> share > ROUNDING)
        .max()
        .orElse(0);
  }

  /** The first column that swings markedly beside the others. The window must not be steady. */
  int lead() {
    double most = living().mapToDouble(c -> range(c) / size(c)).max().orElse(0);
    return living().filter(c -> range(c) / size(c) >= most / 20).findFirst().orElse(0);
  }

  /** For each column, a difference that is large; infinite for one that does not count. */
  double[] scales(double tolerance) {
    double[] scales = new double[low.length];
    Arrays.fill(scales, Double.POSITIVE_INFINITY);
    living().forEach(c -> scales[c] = Math.max(range(c), noise / tolerance * size(c)));
    return scales;
  }
}
