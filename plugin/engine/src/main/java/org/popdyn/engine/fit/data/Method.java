package org.popdyn.engine.fit.data;

/**
 * How to find the estimates and their intervals.
 *
 * @param starts how many starting points are tried, the model's own values first
 * @param iterations the most steps from each
 * @param level the share of such intervals that hold the truth, such as 0.95
 * @param replicates the number of bootstrap samples
 * @param threads the most to work on; the results do not depend on it
 */
public record Method(
    int starts,
    int iterations,
    Intervals intervals,
    double level,
    int replicates,
    long seed,
    int threads) {
  /** Where the intervals come from. */
  public enum Intervals {
    PROFILE,
    BOOTSTRAP,
    STANDARD_ERRORS
  }
}
