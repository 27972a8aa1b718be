package org.popdyn.engine.sweep.steps;

/** What the rounds in which a run was watched have shown of it. */
final class Drift {
  /**
   * Over half a watch, a run on a closed curve stretches a disturbance, and moves its means, by
   * less than this share times that of its steps that it has used. Near a resonance, or with jumps
   * in the model, means settle slowly.
   */
  private static final double STILL = 0.1;

  /** The same in the first watch, which has none to be compared with. */
  private static final double QUITE_STILL = 1e-5;

  /** Chaos must stretch a disturbance by e to these powers: in each watch, and in all together. */
  private static final double STRETCHED = 3;

  private static final double FAR_STRETCHED = 20;

  /** Of the last watch, or of all that were chaotic in a row. */
  double exponent = Double.NaN;

  double min;
  double max;
  double mean;

  /** By what share the stages' means moved between the halves of the last watch, and rose. */
  double shift;

  double rise;

  /** Whether the quantity's mean moved by much of its range in the last watch. */
  boolean fleeting;

  private double earlierExponent = Double.NaN;
  private double[] means = {};
  private int steps;
  private int chaoticSteps;
  private double stretch;
  private boolean steady;

  /**
   * Compares the stages' means in the halves of a watch. Once the watches stop growing, they leave
   * gaps, and the watch before counts too.
   *
   * @param faint for each stage, the size below which its decline does not count while others last
   */
  void compare(int length, double[] early, double[] late, double[] faint) {
    double[] before = length == steps ? means : early;
    double vanishing = 0;
    boolean lasts = false;
    shift = 0;
    rise = 0;
    for (int i = 0; i < late.length; i++) {
      double size = Math.max(before[i], early[i]);
      double far =
          Math.abs(late[i] - before[i]) > Math.abs(late[i] - early[i]) ? before[i] : early[i];
      double move = late[i] == far ? 0 : (late[i] - far) / size;
      rise = Math.max(rise, move);
      if (move <= 0 && size <= faint[i]) {
        vanishing = Math.max(vanishing, -move);
      } else {
        lasts = true;
        shift = Math.max(shift, Math.abs(move));
      }
    }
    shift = lasts ? shift : vanishing;
    means = late;
  }

  /**
   * Adds a watch.
   *
   * @param estimate the exponent, as exactly as a run on a closed curve allows
   * @param growth the logarithm of the disturbance's growth
   */
  void add(int length, double estimate, double growth, double low, double high, double average) {
    earlierExponent = exponent;
    steps = length;
    boolean chaotic = growth > STRETCHED;
    boolean again = chaotic && chaoticSteps > 0;
    min = again ? Math.min(min, low) : low;
    max = again ? Math.max(max, high) : high;
    mean = again ? mean + (average - mean) * length / (chaoticSteps + length) : average;
    stretch = again ? stretch + growth : growth;
    chaoticSteps = again ? chaoticSteps + length : chaotic ? length : 0;
    exponent = chaotic ? stretch / chaoticSteps : Math.max(Multipliers.LEAST, estimate);
    steady = again && estimate > exponent / 3;
  }

  /** Whether it keeps stretching a disturbance, without a stage that keeps growing. */
  boolean isChaotic() {
    return steady && stretch > FAR_STRETCHED && rise < 0.5;
  }

  /**
   * Whether it keeps to a closed curve. An exponent that is tiny, but much as it was in the round
   * before, is no error of measuring: the run is a very slow spiral.
   *
   * @param spent the share of its steps that the run has taken
   */
  boolean isQuasiperiodic(double spent) {
    double stretched = Math.abs(exponent) * steps / 2;
    double most = Double.isNaN(earlierExponent) ? QUITE_STILL : STILL * spent;
    double fall = earlierExponent / exponent;
    boolean fades = exponent < 0 && stretched > QUITE_STILL && fall > 0 && fall < 10;
    boolean real = stretched > 1e-9 && fall > 0.8 && fall < 1.2;
    return stretched <= most && shift <= most / 2 && !fades && !real;
  }

  /** Whether it has come to follow a forcing that never repeats. */
  boolean isDriven(double spent) {
    return exponent * steps < -STRETCHED && earlierExponent < 0 && shift <= STILL * spent / 8;
  }
}
