package org.popdyn.engine.sweep;

import org.popdyn.engine.Numbers;

/**
 * The range of one parameter, in either direction.
 *
 * @param logarithmic whether equal shares of it are equal factors
 */
public record Interval(String name, double from, double to, boolean logarithmic) {

  /** The value at a share of the way. */
  double at(double share) {
    return logarithmic ? from * Math.exp(share * Math.log(to / from)) : from + share * (to - from);
  }

  /**
   * The value after so many of some equal steps, as one would type it: 0.3, not
   * 0.30000000000000004.
   */
  double after(int steps, int all) {
    if (steps == 0 || steps == all) {
      return steps == 0 ? from : to;
    }
    if (logarithmic) {
      return Numbers.significant(at((double) steps / all), 14);
    }
    // Whole numbers below 2^53 are exact, and their quotient is rounded only once.
    for (double unit = 1;
        unit * all * Math.max(1, Math.abs(from) + Math.abs(to)) < 0x1p53;
        unit *= 10) {
      double low = Math.rint(from * unit);
      double high = Math.rint(to * unit);
      if (low / unit == from && high / unit == to) {
        return (low * (all - steps) + high * steps) / (unit * all);
      }
    }
    return Numbers.significant((from * (all - steps) + to * steps) / all, 15);
  }
}
