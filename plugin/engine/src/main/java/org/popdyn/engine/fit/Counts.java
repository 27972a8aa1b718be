package org.popdyn.engine.fit;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** The negative binomial distribution by its mean and 1 / k, which is Poisson's where that is 0. */
final class Counts {
  private Counts() {}

  /** Twice the log likelihood that a count loses by having this mean, and not itself. */
  static double deviance(double count, double mean, double dispersion) {
    double own = count > 0 ? count * Math.log(count / mean) : 0;
    if (dispersion == 0) {
      return 2 * (own - (count - mean));
    }
    double size = 1 / dispersion;
    double ratio = (count - mean) / (mean + size);
    double log = ratio > -0.5 ? Math.log1p(ratio) : Math.log((count + size) / (mean + size));
    return 2 * (own - (count + size) * log);
  }

  /** The log chance of a count under the distribution that has it as its mean. */
  static double logChanceOfItsMean(double count, double dispersion) {
    if (count == 0) {
      return 0;
    }
    if (dispersion == 0) {
      return count * Math.log(count) - count - Gamma.logGamma(count + 1);
    }
    double size = 1 / dispersion;
    return -Beta.logBeta(size, count)
        - Math.log(count)
        - size * Math.log1p(count / size)
        - count * Math.log1p(size / count);
  }

  /** The least count that is not exceeded with at least this chance. */
  static double quantile(double chance, double mean, double dispersion) {
    if (!(mean > 0) || !Double.isFinite(dispersion)) {
      return mean == 0 ? 0 : Double.NaN;
    }
    double below = -1;
    double reached = Math.ceil(mean + Math.sqrt(mean * (1 + dispersion * mean) / (1 - chance)));
    while (reached - below > Math.max(1, 1e-9 * reached)) {
      double middle = Math.floor((below + reached) / 2);
      double atMost =
          dispersion * mean < 1e-6
              ? Gamma.regularizedGammaQ(middle + 1, mean)
              : Beta.regularizedBeta(1 / (1 + dispersion * mean), 1 / dispersion, middle + 1);
      if (atMost >= chance) {
        reached = middle;
      } else {
        below = middle;
      }
    }
    return reached;
  }

  static double draw(double mean, double dispersion, RandomGenerator random) {
    double rate =
        mean > 0 && dispersion > 0
            ? new GammaDistribution(random, 1 / dispersion, mean * dispersion).sample()
            : mean;
    if (rate > 1e8) {
      return Math.rint(rate + Math.sqrt(rate) * random.nextGaussian());
    }
    return rate > 0
        ? new PoissonDistribution(
                random,
                rate,
                PoissonDistribution.DEFAULT_EPSILON,
                PoissonDistribution.DEFAULT_MAX_ITERATIONS)
            .sample()
        : 0;
  }
}
