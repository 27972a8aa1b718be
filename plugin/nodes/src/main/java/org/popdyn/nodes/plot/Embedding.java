package org.popdyn.nodes.plot;

import java.util.Arrays;
import org.popdyn.engine.Numbers;

/** A series against its own past, which is read between rows along straight lines. */
final class Embedding {
  /** A time this close to a row, as a share of the interval, is that row's but for rounding. */
  private static final double SAME_TIME = 1e-6;

  private static final int MOST_SAMPLES = 20_000;
  private static final int MOST_LAGS = 2_000;

  private Embedding() {}

  /** The value a lag earlier as x, and the present one as y. Times must ascend strictly. */
  static Orbit of(double[] times, double[] values, double lag) {
    double[] earlier = Arrays.stream(times).map(time -> time - lag).toArray();
    return new Orbit(times, read(times, values, earlier), values);
  }

  /** The values at ascending times; NaN outside the rows, and next to a missing value. */
  private static double[] read(double[] times, double[] values, double[] at) {
    double[] found = new double[at.length];
    Arrays.fill(found, Double.NaN);
    int row = 0;
    for (int i = 0; i < at.length && times.length > 1; i++) {
      while (row < times.length - 2 && times[row + 1] <= at[i]) {
        row++;
      }
      double share = (at[i] - times[row]) / (times[row + 1] - times[row]);
      if (Math.abs(share) <= SAME_TIME) {
        found[i] = values[row];
      } else if (Math.abs(share - 1) <= SAME_TIME) {
        found[i] = values[row + 1];
      } else if (share > 0 && share < 1) {
        found[i] = values[row] + share * (values[row + 1] - values[row]);
      }
    }
    return found;
  }

  /**
   * The lag at which the autocorrelation first falls to zero, which is a quarter of a regular cycle
   * and opens it widest. If it does not fall so far, one interval between rows.
   */
  static double guessLag(double[] times, double[] values) {
    if (times.length < 2) {
      return 1;
    }
    double step = Returns.usualStep(times);
    // Where rows are too close to reach that far, every tenth is tried, and so on.
    for (long stride = 1; stride < times.length; stride *= 10) {
      double spacing = step * stride;
      double[] at =
          new double
              [(int) Math.min(MOST_SAMPLES, (times[times.length - 1] - times[0]) / spacing + 1)];
      Arrays.setAll(at, i -> times[0] + i * spacing);
      int lag = firstUncorrelated(read(times, values, at));
      if (lag > 0) {
        return rounded(lag * spacing);
      }
    }
    return rounded(step);
  }

  private static int firstUncorrelated(double[] values) {
    double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
    double[] centred = Arrays.stream(values).map(v -> Double.isNaN(v) ? 0 : v - mean).toArray();
    for (int lag = 1; lag <= Math.min(MOST_LAGS, values.length / 2); lag++) {
      double sum = 0;
      for (int i = lag; i < centred.length; i++) {
        sum += centred[i] * centred[i - lag];
      }
      if (sum <= 0) {
        return lag;
      }
    }
    return 0;
  }

  private static double rounded(double lag) {
    return Double.isFinite(lag) ? Numbers.significant(lag, 3) : 1;
  }
}
