package org.popdyn.engine.sensitivity;

import java.util.function.DoubleFunction;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.measure.Reading;

/**
 * A derivative from difference quotients at ever shorter steps, extrapolated to the step 0 (Ridders
 * 1982, Advances in Engineering Software 4:75). Each side is also extrapolated by itself, so that a
 * bend or a jump is not taken for a slope.
 */
final class Differences {
  /** The first step, as a share of the parameter or else of 1, and the factor between steps. */
  private static final double FIRST = 0.01;

  private static final double RATIO = 3;
  private static final int MOST_STEPS = 14;

  /** Relative errors: that which is good enough to stop at, and the worst that is reported. */
  private static final double GOOD = 1e-8;

  private static final double POOR = 1e-3;

  /** An error this small in the elasticity does not matter, however small the slope is. */
  private static final double SLIGHT = 1e-6;

  private record Estimate(double value, double error) {
    static final Estimate NONE = new Estimate(Double.NaN, Double.POSITIVE_INFINITY);

    Estimate better(Estimate other) {
      return other.error < error ? other : this;
    }
  }

  /** Quotients whose error is a series in this power of the step. */
  private static final class Ladder {
    private final double factor;
    private double[] last = {};

    Ladder(int power) {
      factor = Math.pow(RATIO, power);
    }

    /** Takes the next quotient. There is an estimate once four in a row exist. */
    Estimate add(double quotient, double noise) {
      double[] before = last;
      last = new double[Double.isFinite(quotient) ? Math.min(4, before.length + 1) : 0];
      for (int i = 0; i < last.length; i++) {
        last[i] =
            i == 0
                ? quotient
                : last[i - 1] + (last[i - 1] - before[i - 1]) / (Math.pow(factor, i) - 1);
      }
      return last.length < 4
          ? Estimate.NONE
          : new Estimate(last[3], Math.abs(last[3] - before[2]) + noise);
    }
  }

  private final DoubleFunction<Reading> function;
  private final double origin;
  private final double here;
  private final double accuracy;
  private final double unit;
  private Estimate central = Estimate.NONE;
  private Estimate forward = Estimate.NONE;
  private Estimate backward = Estimate.NONE;
  private Reading above;
  private Reading below;

  /** The size of the function near the origin. */
  private double size;

  Differences(DoubleFunction<Reading> function, double origin, double here, double accuracy) {
    this.function = function;
    this.origin = origin;
    this.here = here;
    this.accuracy = accuracy;
    unit = origin == 0 ? 1 : Math.abs(origin);
    above = new Reading(here, null);
    below = above;
  }

  Slope slope() {
    Ladder both = new Ladder(2);
    Ladder up = new Ladder(1);
    Ladder down = new Ladder(1);
    double step = FIRST * unit;
    for (int i = 0; i < MOST_STEPS; i++, step /= RATIO) {
      above = function.apply(origin + step);
      below = function.apply(origin - step);
      size = Math.max(Math.abs(here), Math.max(magnitude(above), magnitude(below)));
      double noise = 2 * accuracy * size / step;
      Estimate right = up.add((above.value() - here) / step, noise);
      Estimate left = down.add((here - below.value()) / step, noise);
      Estimate middle = both.add((above.value() - below.value()) / (2 * step), noise);
      forward = forward.better(right);
      backward = backward.better(left);
      if (agree(left, right)) {
        central = central.better(middle);
      }
      if (isUsable(central) && central.error <= GOOD * Math.abs(central.value) + 4 * noise) {
        break;
      }
    }
    return verdict();
  }

  private static double magnitude(Reading reading) {
    return reading.failed() ? 0 : Math.abs(reading.value());
  }

  /** Whether both sides have settled, and on one slope. */
  private boolean agree(Estimate left, Estimate right) {
    return isUsable(left)
        && isUsable(right)
        && Math.abs(left.value - right.value) <= 4 * (left.error + right.error);
  }

  private boolean isUsable(Estimate estimate) {
    double slight = Math.max(SLIGHT, 1e4 * accuracy);
    return estimate.error <= POOR * Math.abs(estimate.value) + slight * size / unit;
  }

  private Slope verdict() {
    // Noise at the shortest steps can hide a bend that longer ones have shown.
    boolean bends = isUsable(forward) && isUsable(backward) && !agree(backward, forward);
    if (isUsable(central) && (!bends || central.error < gap() / 100)) {
      return new Slope(central.value, central.error, Slope.Way.CENTRAL, null);
    }
    if (bends) {
      return Slope.none(
          "The quantity bends at this value: its slope is %s below it and %s above."
              .formatted(Numbers.brief(backward.value, 4), Numbers.brief(forward.value, 4)));
    }
    if (below.failed() && isUsable(forward)) {
      return new Slope(forward.value, forward.error, Slope.Way.FORWARD, null);
    }
    if (above.failed() && isUsable(backward)) {
      return new Slope(backward.value, backward.error, Slope.Way.BACKWARD, null);
    }
    return Slope.none(
        above.failed() && below.failed()
            ? "The model fails on both sides of this value. " + above.failure()
            : "The differences do not settle: the quantity jumps at this value, is chaotic, or needs a smaller tolerance.");
  }

  private double gap() {
    return Math.abs(forward.value - backward.value);
  }
}
