package org.popdyn.engine.delay;

/** The states within the step that was tried. */
interface Course {
  /** The array is valid until the next call. */
  double[] at(double time);
}
