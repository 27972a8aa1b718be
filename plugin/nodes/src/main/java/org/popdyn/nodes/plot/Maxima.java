package org.popdyn.nodes.plot;

import java.util.OptionalDouble;

/** Finds the peaks of a series, and pairs each with a later one. */
final class Maxima {
  /** Smaller ripples than this share of a value are taken for a solver's error. */
  private static final double RIPPLE = 1e-6;

  /** The bends at three neighbouring rows differ by less than this factor on a smooth peak. */
  private static final double SMOOTH = 3;

  private final double[] times;
  private final double[] values;

  /** Times must ascend strictly. */
  Maxima(double[] times, double[] values) {
    this.times = times;
    this.values = values;
  }

  /**
   * Each peak as x, and as y the one so many peaks later. No pair spans a missing value, which
   * might hide a peak.
   *
   * @param leastRise a peak must stand out by more than this on both sides
   */
  Orbit pairs(int ahead, OptionalDouble leastRise) {
    Orbit peaks = peaks(leastRise);
    Orbit.Builder pairs = new Orbit.Builder();
    int unbroken = 0;
    for (int i = 0; i < peaks.size(); i++) {
      unbroken = peaks.hasPoint(i) ? unbroken + 1 : 0;
      if (unbroken > ahead) {
        pairs.add(peaks.times()[i - ahead], peaks.x()[i - ahead], peaks.x()[i]);
      }
    }
    return pairs.build();
  }

  private Orbit peaks(OptionalDouble leastRise) {
    Orbit.Builder peaks = new Orbit.Builder();
    double trough = Double.POSITIVE_INFINITY;
    int top = -1;
    for (int i = 0; i < values.length; i++) {
      double value = values[i];
      if (Double.isNaN(value)) {
        peaks.add(times[i], value, value);
        trough = Double.POSITIVE_INFINITY;
        top = -1;
      } else if (top < 0) {
        top = standsOut(value, trough, leastRise) ? i : -1;
        trough = Math.min(trough, value);
      } else if (value > values[top]) {
        top = i;
      } else if (standsOut(values[top], value, leastRise)) {
        addPeak(peaks, top);
        trough = value;
        top = -1;
      }
    }
    return peaks.build();
  }

  private static boolean standsOut(double high, double low, OptionalDouble leastRise) {
    return high - low > leastRise.orElse(RIPPLE * Math.abs(high));
  }

  /**
   * Takes the top of the parabola through the highest row and its neighbours. At a corner or a
   * jump, such as a harvest, that would overshoot, so the row itself is taken.
   */
  private void addPeak(Orbit.Builder peaks, int top) {
    double bend = bend(top);
    double shift = 0;
    if (alike(bend(top - 1), bend) && alike(bend(top + 1), bend)) {
      shift = -(slope(top - 1) + bend * (times[top] - times[top - 1])) / (2 * bend);
    }
    double height = shift == 0 ? values[top] : values[top] - bend * shift * shift;
    peaks.add(times[top] + shift, height, height);
  }

  private static boolean alike(double bend, double atTop) {
    return bend / atTop > 1 / SMOOTH && bend / atTop < SMOOTH;
  }

  /** The second divided difference about a row; NaN at either end. */
  private double bend(int row) {
    return row < 1 || row + 1 >= values.length
        ? Double.NaN
        : (slope(row) - slope(row - 1)) / (times[row + 1] - times[row - 1]);
  }

  private double slope(int row) {
    return (values[row + 1] - values[row]) / (times[row + 1] - times[row]);
  }
}
