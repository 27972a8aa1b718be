package org.popdyn.engine.diffusion;

import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Normal;

/**
 * The unbiased estimates of a diffusion from changes of any lengths. Their intervals are exact.
 *
 * @param changes how many there were
 * @param span the sum of their lengths
 */
public record Estimate(Diffusion diffusion, int changes, double span) {
  /** The absolute error of the quantiles of distributions. */
  static final double ACCURACY = 1e-14;

  /** A scatter of log counts below this is rounding error. */
  static final double NO_SCATTER = 1e-12;

  /**
   * Estimates from two or more changes.
   *
   * @throws BadInputException if they show no variance
   */
  public static Estimate of(List<Change> changes) {
    double span = changes.stream().mapToDouble(Change::length).sum();
    double mu = changes.stream().mapToDouble(Change::growth).sum() / span;
    double squares = changes.stream().mapToDouble(c -> Math.pow(residual(c, mu), 2)).sum();
    double sigma2 = squares / (changes.size() - 1);
    if (Math.sqrt(sigma2 * span / changes.size()) < NO_SCATTER) {
      throw new BadInputException(
          "The counts grow or fall at exactly one rate, or stay the same, so they show no variance from which to estimate a risk.");
    }
    return new Estimate(new Diffusion(mu, sigma2), changes.size(), span);
  }

  /** What the drift leaves unexplained, on a scale on which its variance is sigma2. */
  static double residual(Change change, double mu) {
    return (change.growth() - mu * change.length()) / Math.sqrt(change.length());
  }

  public int freedom() {
    return changes - 1;
  }

  public double standardErrorOfMu() {
    return Math.sqrt(diffusion.sigma2() / span);
  }

  public Interval mu(double confidence) {
    double reach = student((1 + confidence) / 2) * standardErrorOfMu();
    return new Interval(diffusion.mu() - reach, diffusion.mu() + reach);
  }

  public Interval sigma2(double confidence) {
    ChiSquaredDistribution chi = new ChiSquaredDistribution(null, freedom(), ACCURACY);
    double squares = freedom() * diffusion.sigma2();
    return new Interval(
        squares / chi.inverseCumulativeProbability((1 + confidence) / 2),
        squares / chi.inverseCumulativeProbability((1 - confidence) / 2));
  }

  /**
   * A quantile of the factor by which abundance changes in a time.
   *
   * @param uncertain whether to allow for the error of the estimates, which makes it the exact
   *     limit of a prediction interval
   */
  public double factor(double probability, double time, boolean uncertain) {
    double deviations =
        uncertain
            ? student(probability) * Math.sqrt(1 + time / span)
            : Normal.quantile(probability);
    return Math.exp(diffusion.mu() * time + deviations * Math.sqrt(diffusion.sigma2() * time));
  }

  private double student(double probability) {
    return probability == 0.5
        ? 0
        : new TDistribution(null, freedom(), ACCURACY).inverseCumulativeProbability(probability);
  }
}
