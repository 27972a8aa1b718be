package org.popdyn.engine.delay;

/**
 * How finely the times of a run can be told apart.
 *
 * @param scale the size of the numbers, other than the time itself, from which times are summed
 */
record Resolution(double scale) {
  /** Times this many units in the last place apart are one time, reached by different sums. */
  private static final int SAME_TIME = 4;

  private static final long EXPONENT = 0x7ffL << 52;

  /** How far a discontinuity at about this time may lie from where rounding has put it. */
  double blur(double time) {
    return SAME_TIME * ulp(Math.abs(time) > scale ? time : scale);
  }

  /** {@link Math#ulp} of a finite time, at a fraction of its cost. */
  static double ulp(double time) {
    double unit = Double.longBitsToDouble(Double.doubleToRawLongBits(time) & EXPONENT) * 0x1p-52;
    return unit > 0 ? unit : Double.MIN_VALUE;
  }

  /** A distance at which a time is surely on one side of such a discontinuity. */
  double margin(double time) {
    return 3 * blur(time);
  }
}
