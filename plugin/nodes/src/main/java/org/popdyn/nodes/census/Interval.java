package org.popdyn.nodes.census;

import java.util.Arrays;

/** A bootstrap's percentile interval and standard error. */
record Interval(double lower, double upper, double stdError) {
  static final Interval NONE = new Interval(Double.NaN, Double.NaN, Double.NaN);

  /** The fewest replicates that put one in each tail. */
  static int fewestReplicates(double confidence) {
    return (int) Math.round(2 / (1 - confidence));
  }

  static Interval of(double[] replicates, double confidence) {
    double[] sorted = Arrays.stream(replicates).sorted().toArray();
    double mean = Arrays.stream(sorted).average().orElseThrow();
    double squares = Arrays.stream(sorted).map(value -> (value - mean) * (value - mean)).sum();
    return new Interval(
        quantile(sorted, (1 - confidence) / 2),
        quantile(sorted, (1 + confidence) / 2),
        Math.sqrt(squares / (sorted.length - 1)));
  }

  /** Interpolates between neighbours, as R does by default. */
  private static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    int below = (int) place;
    return sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
  }
}
