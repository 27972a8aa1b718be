package org.popdyn.engine.matrix;

/** One time step of a model. */
interface Step {
  /** Replaces the state at a time by the state one step later. */
  void advance(double time, double[] state);
}
