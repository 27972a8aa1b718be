package org.popdyn.engine.sweep.flow.run;

import java.util.Arrays;

/** What the columns do between two times. All is NaN for a column that is undefined anywhere. */
public final class Stretch {
  private final double[] low;
  private final double[] high;
  private final double[] mean;
  private final double[] bulk;

  Stretch(int width) {
    low = new double[width];
    high = new double[width];
    mean = new double[width];
    bulk = new double[width];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
  }

  void enter(int column, double value, double weight) {
    low[column] = Math.min(low[column], value);
    high[column] = Math.max(high[column], value);
    mean[column] += weight * value;
    bulk[column] += weight * Math.abs(value);
  }

  /** This stretch with another of the same length. */
  public Stretch and(Stretch other) {
    Stretch both = new Stretch(low.length);
    Arrays.setAll(both.low, c -> Math.min(low[c], other.low[c]));
    Arrays.setAll(both.high, c -> Math.max(high[c], other.high[c]));
    Arrays.setAll(both.mean, c -> (mean[c] + other.mean[c]) / 2);
    Arrays.setAll(both.bulk, c -> (bulk[c] + other.bulk[c]) / 2);
    return both;
  }

  public double low(int column) {
    return low[column];
  }

  public double high(int column) {
    return high[column];
  }

  public double range(int column) {
    return high[column] - low[column];
  }

  /** The largest absolute value. */
  public double size(int column) {
    return Math.max(-low[column], high[column]);
  }

  public double mean(int column) {
    return Math.max(low[column], Math.min(high[column], mean[column]));
  }

  /** The mean of the absolute value. */
  public double bulk(int column) {
    return bulk[column];
  }

  public boolean changesSign(int column) {
    return low[column] < 0 && high[column] > 0;
  }

  /** The largest distance of a column from a value. */
  public double distance(int column, double value) {
    return Math.max(high[column] - value, value - low[column]);
  }
}
