package org.popdyn.engine.diffusion;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.popdyn.engine.Normal;

/**
 * A logarithm of abundance whose change in a unit of time is normal, with the mean {@code mu} and
 * the variance {@code sigma2}, which is above zero. A depth is the logarithm of the start over the
 * threshold, and is above zero too. Small chances keep about 12 significant digits.
 */
public record Diffusion(double mu, double sigma2) {
  /** Beyond so many standard deviations, a tail is about to underflow. */
  private static final double FAR = 35;

  /** The chance of ever falling by this depth. */
  public double chanceEver(double depth) {
    return mu <= 0 ? 1 : Math.exp(-2 * mu * depth / sigma2);
  }

  /** The chance of having fallen by this depth at some moment within a time. */
  public double chanceWithin(double depth, double time) {
    if (time <= 0) {
      return 0;
    }
    double spread = Math.sqrt(sigma2 * time);
    double direct = (depth + mu * time) / spread;
    double mirrored = (depth - mu * time) / spread;
    // In a steady decline the usual product is infinity times zero.
    double recovered =
        mirrored < FAR
            ? Math.exp(-2 * mu * depth / sigma2) * tail(mirrored)
            : density(direct) * farTailOverDensity(mirrored);
    return Math.min(1, tail(direct) + recovered);
  }

  /** The mean time to fall by this depth, among the paths that do. NaN without drift. */
  public double meanTimeOfFall(double depth) {
    return mu == 0 ? Double.NaN : depth / Math.abs(mu);
  }

  /** The median time among those paths. They move as if the drift were downward. */
  public double medianTimeOfFall(double depth) {
    return new Diffusion(-Math.abs(mu), sigma2).medianTime(depth);
  }

  /** The time by which half of all paths have fallen. NaN if no more than half ever do. */
  public double medianTime(double depth) {
    if (chanceEver(depth) <= 0.5 + 1e-12) {
      return Double.NaN;
    }
    DoubleUnaryOperator excess = logTime -> chanceWithin(depth, Math.exp(logTime)) - 0.5;
    double early = Math.log(depth * depth / (sigma2 + Math.abs(mu) * depth));
    while (excess.applyAsDouble(early) > 0) {
      early--;
    }
    double late = early + 1;
    while (excess.applyAsDouble(late) < 0) {
      late++;
    }
    return Math.exp(new BrentSolver(1e-13).solve(1000, excess::applyAsDouble, early, late));
  }

  private static double tail(double z) {
    return Normal.chanceBelow(-z);
  }

  private static double density(double z) {
    return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /** The asymptotic series of Mills' ratio. */
  private static double farTailOverDensity(double z) {
    double u = 1 / (z * z);
    return (1 - u * (1 - 3 * u * (1 - 5 * u * (1 - 7 * u * (1 - 9 * u))))) / z;
  }
}
