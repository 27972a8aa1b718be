package org.popdyn.engine.delay;

import java.util.Arrays;

/** A weighted sum of the stages of a step, for all states at once. */
final class Blend {
  private final double[] weights;
  private final double[][] stages;

  Blend(double[] allWeights, double[][] allStages) {
    double[] used = new double[allWeights.length];
    double[][] sources = new double[allWeights.length][];
    int count = 0;
    for (int stage = 0; stage < allWeights.length; stage++) {
      if (allWeights[stage] != 0) {
        used[count] = allWeights[stage];
        sources[count++] = allStages[stage];
      }
    }
    weights = Arrays.copyOf(used, count);
    stages = Arrays.copyOf(sources, count);
  }

  /** Writes the base plus the sum times a factor. */
  void add(double[] base, double factor, double[] into) {
    for (int i = 0; i < into.length; i++) {
      double sum = 0;
      for (int stage = 0; stage < weights.length; stage++) {
        sum += weights[stage] * stages[stage][i];
      }
      into[i] = base[i] + factor * sum;
    }
  }
}
