package org.popdyn.engine.roots;

import org.popdyn.engine.demography.Complex;

/**
 * Counts a block's roots within a path by the turns of its determinant (the argument principle). A
 * step is taken only if the turn over it is small and is what the derivatives at its ends foretell.
 */
final class Winding {
  /** The most that the logarithm of the determinant may change in a step. */
  private static final double STRIDE = 1.2;

  private static final double MISFIT = 0.25;
  private static final double SHORTEST = 1e-13;
  private static final int MOST_SAMPLES = 4_000_000;

  private final Block block;
  private final double span;
  private long samples;

  /** For paths right of a line. */
  Winding(Block block, double line) {
    this.block = block;
    span = block.span(Math.min(0, line));
  }

  /** The roots right of a line, which all lie within this edge and height; -1 if that fails. */
  int rightOf(double line, double edge, double height) {
    // The lower half mirrors the upper.
    return whole(
        turn(
                Complex.real(edge),
                new Complex(edge, height),
                new Complex(line, height),
                Complex.real(line))
            / Math.PI);
  }

  /** The roots in the rectangle with these lower left and upper right corners; -1 if that fails. */
  int within(Complex low, Complex high) {
    return whole(
        turn(low, new Complex(high.re(), low.im()), high, new Complex(low.re(), high.im()), low)
            / (2 * Math.PI));
  }

  private static int whole(double turns) {
    return Math.abs(turns - Math.rint(turns)) < 0.01 ? (int) Math.max(-1, Math.rint(turns)) : -1;
  }

  private double turn(Complex... corners) {
    double sum = 0;
    for (int i = 1; i < corners.length && !Double.isNaN(sum); i++) {
      sum += along(corners[i - 1], corners[i]);
    }
    return sum;
  }

  /** NaN if a root lies on the way. */
  private double along(Complex from, Complex to) {
    double length = to.minus(from).modulus();
    Complex direction = to.minus(from).times(1 / length);
    Complex z = from;
    Block.Sample here = block.sample(z);
    double sum = 0;
    double step = length;
    while (!z.equals(to)) {
      // Right of the axis the long lags fade, and with them their ripples.
      double ripple = STRIDE / span + Math.max(0, z.re()) / 3;
      double rest = to.minus(z).modulus();
      step =
          Math.min(Math.min(step, rest), Math.min(ripple, 0.8 * STRIDE / here.slope().modulus()));
      if (!here.isDefined()
          || ++samples > MOST_SAMPLES
          || step < Math.min(rest, SHORTEST * z.modulus() + 1e-290)) {
        return Double.NaN;
      }
      Complex ahead = step == rest ? to : z.plus(direction.times(step));
      Block.Sample next = block.sample(ahead);
      double turned = Math.IEEEremainder(next.angle() - here.angle(), 2 * Math.PI);
      double foretold = here.slope().plus(next.slope()).times(direction).im() * step / 2;
      if (Math.abs(turned - foretold) < MISFIT && step * next.slope().modulus() < STRIDE) {
        sum += turned;
        z = ahead;
        here = next;
        step *= 2.5;
      } else {
        step /= 2;
      }
    }
    return sum;
  }
}
