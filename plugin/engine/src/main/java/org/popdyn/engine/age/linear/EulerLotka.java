package org.popdyn.engine.age.linear;

import org.popdyn.engine.demography.Quantity;

/**
 * Finds the discount at which a newborn's offspring are worth 1. The logarithm of their worth is
 * convex and falls, so Newton's method converges, with bisection where the integral diverges.
 */
final class EulerLotka {
  private static final int MOST_TRIALS = 400;

  /** A net reproductive rate this close to 1 differs from it by rounding alone. */
  private static final double BALANCED = 1e-13;

  private EulerLotka() {}

  /** Lotka's r, given the stretch of a whole life without a discount. */
  static Quantity root(Schedule births, Stretch lifetime) {
    if (lifetime.sum() == 0) {
      return Quantity.undefined("nobody gives birth, so no age distribution renews itself");
    }
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double rate = 0;
    double best = Double.NaN;
    double least = 1e-9;
    boolean faulty = false;
    for (int trial = 0; trial < MOST_TRIALS && low < rate && rate < high; trial++) {
      Stretch worth = trial == 0 ? lifetime : births.beyond(0, rate);
      double excess = Math.log(worth.sum());
      if (Math.abs(excess) < least) {
        least = Math.abs(excess);
        best = rate;
      }
      double next = rate + excess / worth.mean();
      if (least <= BALANCED || (least < 1e-9 && next == rate)) {
        return Quantity.of(trial > 0 && Double.isFinite(next) ? next : best);
      }
      if (excess < 0) {
        high = rate;
      } else {
        low = rate;
        faulty = Double.isNaN(excess);
      }
      rate = low < next && next < high ? next : between(low, high);
    }
    return Double.isNaN(best)
        ? Quantity.undefined(
            faulty
                ? births.fault()
                : "no root of the Euler-Lotka equation was found, as the very old outlast the decline of the births. Give the population a last age")
        : Quantity.of(best);
  }

  private static double between(double low, double high) {
    if (Double.isInfinite(high)) {
      return Math.max(1, 4 * low);
    }
    return Double.isInfinite(low) ? Math.min(-1, 4 * high) : low + (high - low) / 2;
  }
}
