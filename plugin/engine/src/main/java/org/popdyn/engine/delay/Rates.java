package org.popdyn.engine.delay;

/** The right-hand side of a system of differential equations. */
interface Rates {
  void evaluate(double time, double[] state, double[] results);
}
