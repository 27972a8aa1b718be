package org.popdyn.engine.sweep.steps;

/** What the rounds in which a run was watched have shown of it. */
final class Drift {
  /** Over half a round, a run on a closed curve stretches a disturbance by less than this share. */
  private static final double STILL = Double.parseDouble(System.getProperty("still", "1e-3"));

  /** The same in the last round. The means of a model with jumps settle slowly. */
  private static final double NEARLY_STILL = 0.05;

  /** Chaos must stretch a disturbance by e to this power in a round. */
  private static final double STRETCHED = 25;

  /** It must last so many times the first round, as it may be a transient. */
  private static final int LASTING = 48;

  /** A longer run is taken while the exponent's standard error is above this share of it. */
  private static final double PRECISE = 0.005;

  /** Of the last round: the exponent, and how far the stages' means moved between its halves. */
  double exponent = Double.NaN;

  double shift;
  double rise;

  /** Of the quantity in the last round, or in all that were chaotic in a row. */
  double min;

  double max;
  double mean;

  private double earlierExponent = Double.NaN;
  private int steps;
  private int chaoticSteps;
  private double stretch;
  private double variance;

  /**
   * Adds a round.
   *
   * @param smooth the exponent from weighted means, or NaN if it is too far from 0 for these
   * @param stretches the logarithm of the disturbance's growth in each of some equal parts
   */
  void add(int length, double smooth, double[] stretches, double low, double high, double average) {
    double sum = 0;
    for (double each : stretches) {
      sum += each;
    }
    double squares = 0;
    for (double each : stretches) {
      squares += (each - sum / stretches.length) * (each - sum / stretches.length);
    }
    squares *= stretches.length / (stretches.length - 1.0);
    earlierExponent = exponent;
    exponent = Double.isNaN(smooth) ? Math.max(Multipliers.LEAST, sum / length) : smooth;
    steps = length;
    boolean chaotic = sum > STRETCHED && sum > 3 * Math.sqrt(squares);
    boolean again = chaotic && chaoticSteps > 0;
    min = again ? Math.min(min, low) : low;
    max = again ? Math.max(max, high) : high;
    mean = again ? mean + (average - mean) * length / (chaoticSteps + length) : average;
    stretch = again ? stretch + sum : sum;
    variance = again ? variance + squares : squares;
    chaoticSteps = again ? chaoticSteps + length : chaotic ? length : 0;
    exponent = chaotic ? stretch / chaoticSteps : exponent;
  }

  /** Whether it has been chaotic for long enough, without a stage that keeps growing. */
  boolean isChaotic(int first, double patience, boolean last) {
    return chaoticSteps > steps
        && rise < 0.5
        && (last
            || (chaoticSteps >= patience * LASTING * first
                && Math.sqrt(variance) <= PRECISE * stretch));
  }

  /**
   * Whether it keeps to a closed curve. An exponent that is tiny, but the same as in the round
   * before, is no error of measuring: the run is a very slow spiral.
   */
  boolean isQuasiperiodic(boolean last) {
    double stretched = Math.abs(exponent) * steps / 2;
    double most = last ? NEARLY_STILL : Double.isNaN(earlierExponent) ? STILL * STILL : STILL;
    boolean real = stretched > 1e-9 && Math.abs(earlierExponent / exponent - 1) < 0.1;
    return stretched <= most && shift <= most && !real;
  }

  /** Whether it has come to follow a forcing that never repeats. */
  boolean isDriven(boolean last) {
    return exponent * steps < -STRETCHED
        && earlierExponent < 0
        && shift <= (last ? NEARLY_STILL : STILL);
  }
}
