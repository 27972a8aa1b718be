package org.popdyn.engine.viability.tally;

/** A Monte Carlo estimate with its standard error and its 95% interval. Any of them may be NaN. */
public record Estimate(double value, double error, double lower, double upper) {
  public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  private static final double Z = 1.959963984540054;

  /** A share of runs, with Wilson's score interval, which keeps a width at 0 and at 1. */
  public static Estimate ofShare(long hits, long runs) {
    double share = hits / (double) runs;
    double variance = share * (1 - share) / runs;
    double shrink = Z * Z / runs;
    double centre = (share + shrink / 2) / (1 + shrink);
    double reach = Z * Math.sqrt(variance + shrink / (4.0 * runs)) / (1 + shrink);
    return new Estimate(
        share,
        Math.sqrt(variance),
        hits == 0 ? 0 : centre - reach,
        hits == runs ? 1 : centre + reach);
  }

  /**
   * The difference of two shares of the same runs, from the runs that count in only one of them.
   * The interval is Bonett and Price's: Wald's, with one more run of each of those two kinds.
   */
  public static Estimate ofDifference(long onlyFirst, long onlySecond, long runs) {
    double centre = (onlyFirst - onlySecond) / (runs + 2.0);
    double reach = Z * pairedError(onlyFirst + 1.0, onlySecond + 1.0, runs + 2.0);
    return new Estimate(
        (onlyFirst - onlySecond) / (double) runs,
        pairedError((double) onlyFirst, (double) onlySecond, (double) runs),
        Math.max(-1, centre - reach),
        Math.min(1, centre + reach));
  }

  /** The geometric mean of numbers whose logarithms have these moments. */
  public static Estimate ofLogs(Moments logs) {
    double value = Math.exp(logs.mean());
    double error = logs.standardError();
    return new Estimate(
        value, value * error, value * Math.exp(-Z * error), value * Math.exp(Z * error));
  }

  private static double pairedError(double onlyFirst, double onlySecond, double runs) {
    double difference = (onlyFirst - onlySecond) / runs;
    return Math.sqrt(((onlyFirst + onlySecond) / runs - difference * difference) / runs);
  }
}
