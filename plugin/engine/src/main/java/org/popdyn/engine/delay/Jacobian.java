package org.popdyn.engine.delay;

/** The slopes of the rates in the present states, with the delayed values held fixed. */
interface Jacobian {
  /**
   * Writes d rate i / d state j at i * states + j. The array comes filled with zeros, and an entry
   * may be left infinite or NaN.
   */
  void evaluate(double time, double[] state, double[] rowMajor);
}
