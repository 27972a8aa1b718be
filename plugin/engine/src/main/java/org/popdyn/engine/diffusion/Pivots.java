package org.popdyn.engine.diffusion;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.popdyn.engine.Normal;

/**
 * The errors that estimates can have: chi-squared for the variance and normal for the mean. Turned
 * round, they give equally plausible diffusions, and so an interval for any function of the two (a
 * generalised confidence interval). The errors lie on a Fibonacci lattice, so there is no seed, and
 * the chance beyond an end is right to about 0.002.
 */
public final class Pivots {
  private static final int POINTS = 2584;
  private static final int STRIDE = 1597;

  private final int freedom;
  private final double[] varianceRatios = new double[POINTS];
  private final double[] deviations = new double[POINTS];

  /** The errors of all estimates with these degrees of freedom. */
  public Pivots(int freedom) {
    this.freedom = freedom;
    ChiSquaredDistribution chi = new ChiSquaredDistribution(null, freedom, Estimate.ACCURACY);
    for (int i = 0; i < POINTS; i++) {
      varianceRatios[i] = freedom / chi.inverseCumulativeProbability((i + 0.5) / POINTS);
      deviations[i] = Normal.quantile((i * STRIDE % POINTS + 0.5) / POINTS);
    }
  }

  public Plausible around(Estimate estimate) {
    if (estimate.freedom() != freedom) {
      throw new IllegalArgumentException("The estimate has other degrees of freedom");
    }
    return new Plausible(IntStream.range(0, POINTS).mapToObj(i -> point(estimate, i)).toList());
  }

  private Diffusion point(Estimate estimate, int i) {
    double sigma2 = estimate.diffusion().sigma2() * varianceRatios[i];
    double shift = deviations[i] * Math.sqrt(sigma2 / estimate.span());
    return new Diffusion(estimate.diffusion().mu() + shift, sigma2);
  }

  /** The mean of a quantity over the plausible diffusions, and its interval. */
  public record Spread(double mean, Interval interval) {}

  /** Equally plausible diffusions. */
  public record Plausible(List<Diffusion> diffusions) {
    public Spread spread(ToDoubleFunction<Diffusion> quantity, double confidence) {
      double[] values = diffusions.stream().mapToDouble(quantity).toArray();
      Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_5);
      percentile.setData(values);
      return new Spread(
          Arrays.stream(values).sum() / values.length,
          new Interval(
              percentile.evaluate(50 * (1 - confidence)),
              percentile.evaluate(50 * (1 + confidence))));
    }
  }
}
