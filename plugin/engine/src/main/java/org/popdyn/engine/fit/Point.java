package org.popdyn.engine.fit;

/** Values of all that is estimated, with their predictions and what these are worth. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Point(double[] values, double[] predictions, Likelihood.Score score) {
  double objective() {
    return score.objective();
  }
}
