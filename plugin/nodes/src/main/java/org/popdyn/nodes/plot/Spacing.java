package org.popdyn.nodes.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Judges how the different values of a varied column, in rising order, were laid out. */
final class Spacing {
  /** A gap may differ from whole steps by this share of one, as after rounding to a few digits. */
  private static final double SLACK = 0.1;

  private static final double EXACT = 1e-6;

  /** Unevenly spaced values must span this factor to be worth a logarithmic axis. */
  private static final double LEAST_FACTOR = 5;

  private static final int NEARBY = 32;

  private Spacing() {}

  /** Whether they are spaced by equal factors, or lie much more evenly on a logarithmic axis. */
  static boolean isLogarithmic(double[] values) {
    if (values.length < 3 || values[0] <= 0) {
      return false;
    }
    double[] logs = Arrays.stream(values).map(Math::log10).toArray();
    boolean evenSteps = !Double.isNaN(step(values));
    boolean evenFactors = !Double.isNaN(step(logs));
    if (evenSteps && evenFactors) {
      // 1, 10 and 100 are also three of the twelve places that steps of 9 would give.
      return Math.max(misfit(logs), misfit(values)) < EXACT
          ? steps(logs) < steps(values) - 0.5
          : misfit(logs) < misfit(values);
    }
    if (evenSteps || evenFactors) {
      return evenFactors;
    }
    return values[values.length - 1] >= LEAST_FACTOR * values[0]
        && unevenness(logs) < unevenness(values) / 2;
  }

  /** The length of at least half the gaps, if all others are multiples of it; else NaN. */
  private static double step(double[] places) {
    double[] gaps = gaps(places).sorted().toArray();
    if (gaps.length == 0) {
      return Double.NaN;
    }
    double median = gaps[(gaps.length - 1) / 2];
    double step =
        Arrays.stream(gaps).filter(gap -> gap < (1 + 2 * SLACK) * median).average().orElse(0);
    for (double gap : gaps) {
      double steps = Math.max(1, Math.rint(gap / step));
      if (!(Math.abs(gap / step - steps) <= SLACK * Math.sqrt(steps))) {
        return Double.NaN;
      }
    }
    return step;
  }

  private static double steps(double[] places) {
    return (places[places.length - 1] - places[0]) / step(places);
  }

  private static DoubleStream gaps(double[] places) {
    return IntStream.range(1, places.length).mapToDouble(i -> places[i] - places[i - 1]);
  }

  /** How far the gaps of a lattice are from its step. */
  private static double misfit(double[] places) {
    double step = step(places);
    return gaps(places).map(gap -> Math.abs(gap / step - Math.rint(gap / step))).sum();
  }

  /** The furthest that a place is from where even spacing would put it, as a share of the range. */
  private static double unevenness(double[] places) {
    int last = places.length - 1;
    return IntStream.range(0, last)
        .mapToDouble(
            i -> Math.abs((places[i] - places[0]) / (places[last] - places[0]) - (double) i / last))
        .max()
        .orElse(0);
  }

  /**
   * The values, with more at the ends of each stretch that an even spacing leaves out. Their cells
   * stay empty, so that no colour spreads over a missing shard.
   */
  static double[] withGaps(double[] values) {
    boolean log = isLogarithmic(values);
    double[] places = log ? Arrays.stream(values).map(Math::log10).toArray() : values;
    double step = step(places);
    DoubleStream.Builder all = DoubleStream.builder();
    for (int i = 0; i < values.length; i++) {
      double gap = i == 0 ? 0 : places[i] - places[i - 1];
      double steps = Math.rint(gap / step);
      if (steps >= 2) {
        double after = places[i - 1] + gap / steps;
        all.add(log ? Math.pow(10, after) : after);
      }
      if (steps >= 3) {
        double before = places[i] - gap / steps;
        all.add(log ? Math.pow(10, before) : before);
      }
      all.add(values[i]);
    }
    // Beside a far larger value, a step may be lost in rounding.
    return all.build().sorted().distinct().toArray();
  }

  /** The position of the place that is nearest to a value. */
  static int indexOf(double[] places, double value) {
    // Places are mostly even, and a search from a good guess touches far less of a long array.
    int last = places.length - 1;
    double density = last / (places[last] - places[0]);
    int guess = 0;
    for (int round = 0; round < 3; round++) {
      guess = Math.max(0, Math.min(last, (int) (guess + (value - places[guess]) * density)));
    }
    int from = Math.max(0, guess - NEARBY);
    int to = Math.min(last, guess + NEARBY);
    int found =
        places[from] <= value && value <= places[to]
            ? Arrays.binarySearch(places, from, to + 1, value)
            : Arrays.binarySearch(places, value);
    if (found >= 0) {
      return found;
    }
    int after = Math.min(-found - 1, places.length - 1);
    return after > 0 && value - places[after - 1] < places[after] - value ? after - 1 : after;
  }
}
