package org.popdyn.engine.orbit;

/** The columns of a model through a span of continuous time, in pieces that are each smooth. */
public interface Course {
  /** The rising times at which the pieces begin, and last the end. */
  double[] joints();

  /**
   * The columns at a time in a piece, or at one of its ends. NaN is undefined. The array is new.
   */
  double[] at(int piece, double time);
}
