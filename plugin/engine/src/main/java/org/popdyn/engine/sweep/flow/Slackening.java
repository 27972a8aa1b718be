package org.popdyn.engine.sweep.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Tells whether a rate of growth falls from window to window, with no end to that in sight. */
final class Slackening {
  /** A fall by less than this share of the rate is noise. */
  private static final double FAINT = 1e-6;

  /** The share of its pace that a fall keeps. One with the inverse of the time keeps a quarter. */
  private static final double KEPT = 0.45;

  private static final int LOOKS = 4;

  private final int columns;
  private final List<Double> times = new ArrayList<>();
  private final List<double[]> rates = new ArrayList<>();

  Slackening(int columns) {
    this.columns = columns;
  }

  void see(Window window) {
    times.add(window.trace.last() - 2 * window.span);
    rates.add(IntStream.range(0, columns).mapToDouble(c -> window.rate(c, 1)).toArray());
  }

  /** If there have been too few windows, the quarters of the last must do. */
  boolean goesOn(Window window, int column) {
    int first = times.size() - LOOKS;
    return first < 0
        ? falls(
            new double[] {0, 1, 2},
            IntStream.range(0, 3).mapToDouble(q -> window.rate(column, q)).toArray())
        : falls(
            times.stream().skip(first).mapToDouble(time -> time).toArray(),
            rates.stream().skip(first).mapToDouble(all -> all[column]).toArray());
  }

  private static boolean falls(double[] when, double[] rate) {
    double pace = 0;
    for (int i = 1; i < when.length; i++) {
      double fall = rate[i - 1] - rate[i];
      if (!(fall > FAINT * Math.abs(rate[i]) && fall / (when[i] - when[i - 1]) > KEPT * pace)) {
        return false;
      }
      pace = fall / (when[i] - when[i - 1]);
    }
    return true;
  }
}
