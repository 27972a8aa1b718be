package org.popdyn.engine.sensitivity;

import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.TDistribution;
import org.popdyn.engine.measure.Measure;

/**
 * What a global method is asked.
 *
 * @param samples the trajectories of a screening, or the base samples of Sobol indices
 * @param confidence the level of the intervals
 * @param standIn the value that counts where the model fails, if there is one
 * @param omitsFailures whether samples that fail are otherwise left out; if not, they end the run
 */
public record Study(
    Measure measure,
    Factors factors,
    int samples,
    long seed,
    double confidence,
    OptionalDouble standIn,
    boolean omitsFailures,
    int threads) {

  /** The factor by which a standard error with these degrees of freedom gives the interval. */
  double reach(int freedom) {
    return new TDistribution(null, freedom).inverseCumulativeProbability((1 + confidence) / 2);
  }
}
