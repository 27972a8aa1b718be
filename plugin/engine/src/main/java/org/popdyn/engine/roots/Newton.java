package org.popdyn.engine.roots;

import java.util.List;
import java.util.Optional;
import org.popdyn.engine.demography.Complex;

/** Newton's method on a block's determinant, with known roots divided out. */
final class Newton {
  private static final int MOST_STEPS = 80;
  private static final double EXACT = 4 * Math.ulp(1.0);

  /** Rounding leaves a triple root five digits, so steps that stall below this have arrived. */
  private static final double STALLED = 1e-5;

  /** Rounding parts a double real root by as much. */
  private static final double REAL = 1e-7;

  private Newton() {}

  /**
   * The root that a guess leads to, on or above the real axis.
   *
   * @param known roots on or above the real axis, which with their conjugates are not found again
   * @param scale the size below which a root counts as small
   * @param range how far from the guess the root may lie
   */
  static Optional<Complex> from(
      Block block, Complex guess, List<Complex> known, double scale, double range) {
    Complex z = guess;
    double last = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_STEPS; i++) {
      Block.Sample sample = block.sample(z);
      double size = z.modulus() + scale;
      if (!sample.isDefined()) {
        boolean overflows = -z.re() * block.reach() > DelayRoots.DEEPEST;
        return overflows ? Optional.empty() : Optional.of(tidy(z, size));
      }
      Complex slope = sample.slope();
      for (Complex root : known) {
        slope = slope.minus(Complex.ONE.over(z.minus(root)));
        slope = root.im() == 0 ? slope : slope.minus(Complex.ONE.over(z.minus(root.conjugate())));
      }
      Complex step = Complex.ONE.over(slope);
      double length = step.modulus();
      if (length >= last && last < STALLED * size) {
        return Optional.of(tidy(z, size));
      }
      z = z.minus(step);
      if (length <= EXACT * z.modulus() || length <= EXACT * EXACT * scale) {
        return Optional.of(tidy(z, size));
      }
      if (!(z.minus(guess).modulus() <= range && z.modulus() <= block.limit())) {
        break;
      }
      last = length;
    }
    return Optional.empty();
  }

  private static Complex tidy(Complex z, double size) {
    return new Complex(z.re(), Math.abs(z.im()) <= REAL * size ? 0 : Math.abs(z.im()));
  }
}
