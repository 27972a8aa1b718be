package org.popdyn.engine;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution. */
public final class Normal {
  private Normal() {}

  public static double quantile(double chance) {
    return Math.sqrt(2) * Erf.erfInv(2 * chance - 1);
  }

  public static double chanceBelow(double value) {
    return Erf.erfc(-value / Math.sqrt(2)) / 2;
  }
}
