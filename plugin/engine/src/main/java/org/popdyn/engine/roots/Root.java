package org.popdyn.engine.roots;

import org.popdyn.engine.demography.Complex;

/**
 * A characteristic root, or a multiplier.
 *
 * @param error a bound on its distance from the true one; NaN if that was not worked out
 * @param excess how far it lies beyond the boundary: its real part, or its modulus less 1
 */
public record Root(Complex value, double error, double excess) {
  static Root of(Complex value, double error, boolean inSteps) {
    return new Root(value, error, inSteps ? value.modulus() - 1 : value.re());
  }

  /** Whether it lies on the boundary, within its error. */
  public boolean isNeutral() {
    return Math.abs(excess) <= error;
  }

  public boolean isUnstable() {
    return excess > 0 && !isNeutral();
  }

  /** 2 for a complex root, which stands for its conjugate too. */
  public int count() {
    return value.im() == 0 ? 1 : 2;
  }
}
