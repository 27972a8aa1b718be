package org.popdyn.engine.diffusion;

import static org.popdyn.engine.Vectors.dot;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.special.Beta;
import org.popdyn.engine.Monitor;

/**
 * Tests of what the diffusion assumes: that changes are independent, that none is extreme, and that
 * growth depends on neither abundance nor time. With fewer than five changes all results are NaN.
 */
public final class Checks {
  public static final int FEWEST_CHANGES = 5;

  private static final int REPLICATES = 1999;

  /** An effect, and the chance of one so strong if the diffusion is right. */
  public record Test(double value, double p) {
    static final Test NONE = new Test(Double.NaN, Double.NaN);
  }

  private final List<Change> changes;
  private final Estimate estimate;
  private final int count;
  private final double[] roots;
  private final double[] residuals;
  private final double squares;

  public Checks(List<Change> changes, Estimate estimate) {
    this.changes = List.copyOf(changes);
    this.estimate = estimate;
    count = changes.size();
    roots = changes.stream().mapToDouble(change -> Math.sqrt(change.length())).toArray();
    double mu = estimate.diffusion().mu();
    residuals = changes.stream().mapToDouble(change -> Estimate.residual(change, mu)).toArray();
    squares = estimate.freedom() * estimate.diffusion().sigma2();
  }

  /**
   * The correlation of each residual with the next. The chance is that of Durbin and Watson's
   * two-sided test, from the beta distribution with the statistic's exact mean and variance.
   */
  public Test autocorrelation() {
    if (count < FEWEST_CHANGES) {
      return Test.NONE;
    }
    double products = 0;
    double differences = 0;
    // The statistic's matrix A, applied to the regressor.
    double[] applied = new double[count];
    for (int i = 1; i < count; i++) {
      products += residuals[i] * residuals[i - 1];
      differences += Math.pow(residuals[i] - residuals[i - 1], 2);
      applied[i] += roots[i] - roots[i - 1];
      applied[i - 1] -= roots[i] - roots[i - 1];
    }
    double once = dot(roots, applied) / estimate.span();
    double trace = 2.0 * (count - 1) - once;
    double traceOfSquare =
        6.0 * count - 8 - 2 * dot(applied, applied) / estimate.span() + once * once;
    double mean = trace / (count - 1);
    double variance = 2 * (traceOfSquare - trace * mean) / ((count - 1.0) * (count + 1));
    double size = mean * (4 - mean) / variance - 1;
    double below =
        Beta.regularizedBeta(differences / squares / 4, size * mean / 4, size * (1 - mean / 4));
    return new Test(products / squares, 2 * Math.min(below, 1 - below));
  }

  /**
   * How many standard errors a change lies from what the others predict. It is infinite if they
   * have no variance. The chance is multiplied by the number of changes, as each is tested.
   */
  public Test outlier(int index) {
    if (count < FEWEST_CHANGES) {
      return Test.NONE;
    }
    double leverage = changes.get(index).length() / estimate.span();
    double own = residuals[index] / Math.sqrt(1 - leverage);
    double studentised = own / Math.sqrt(Math.max(0, squares - own * own) / (count - 2));
    return new Test(studentised, Math.min(1, count * bothTails(studentised)));
  }

  /** The change of mu in a unit of time, with a two-sided t test. */
  public Test trend() {
    if (count < FEWEST_CHANGES) {
      return Test.NONE;
    }
    double[] middles = changes.stream().mapToDouble(c -> c.from() + c.length() / 2).toArray();
    Slope slope = slope(middles, residuals);
    return new Test(slope.value(), bothTails(slope.t()));
  }

  /**
   * The slope of growth on log abundance, and the chance of one so clearly negative. A random walk
   * gives negative slopes by itself, so the chance is not that of a t test, but the share of series
   * simulated from the estimates (the method of Dennis and Taper 1994, Ecological Monographs
   * 64:205-224).
   */
  public Test densityDependence(long seed, Monitor monitor) {
    double[] levels = changes.stream().mapToDouble(change -> Math.log(change.before())).toArray();
    if (count < FEWEST_CHANGES || Arrays.stream(levels).allMatch(level -> level == levels[0])) {
      return Test.NONE;
    }
    Slope seen = slope(levels, residuals);
    RandomGenerator random = new Well19937c(seed);
    double sigma = Math.sqrt(estimate.diffusion().sigma2());
    double[] noise = new double[count];
    int asLow = 1;
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      monitor.progress((double) replicate / REPLICATES);
      double level = 0;
      for (int i = 0; i < count; i++) {
        Change change = changes.get(i);
        // What happened in a change that was left out is taken as given.
        level += i == 0 ? 0 : leap(changes.get(i - 1), change);
        levels[i] = level;
        noise[i] = sigma * random.nextGaussian();
        level += estimate.diffusion().mu() * change.length() + noise[i] * roots[i];
      }
      asLow += slope(levels, noise).t() <= seen.t() ? 1 : 0;
    }
    return new Test(seen.value(), asLow / (REPLICATES + 1.0));
  }

  private static double leap(Change last, Change next) {
    return last.to() == next.from() ? 0 : Math.log(next.before()) - Math.log(last.after());
  }

  private record Slope(double value, double t) {}

  /** Regresses growth in a unit of time on a cause, weighting each change by its length. */
  private Slope slope(double[] cause, double[] scaledGrowth) {
    double meanCause = 0;
    for (int i = 0; i < count; i++) {
      meanCause += roots[i] * roots[i] * cause[i] / estimate.span();
    }
    double meanGrowth = dot(roots, scaledGrowth) / estimate.span();
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < count; i++) {
      double x = roots[i] * (cause[i] - meanCause);
      double y = scaledGrowth[i] - roots[i] * meanGrowth;
      xx += x * x;
      xy += x * y;
      yy += y * y;
    }
    double slope = xy / xx;
    return new Slope(slope, slope / Math.sqrt(Math.max(0, yy - slope * xy) / (count - 2) / xx));
  }

  private double bothTails(double t) {
    return Double.isInfinite(t)
        ? 0
        : 2 * new TDistribution(null, count - 2).cumulativeProbability(-Math.abs(t));
  }
}
