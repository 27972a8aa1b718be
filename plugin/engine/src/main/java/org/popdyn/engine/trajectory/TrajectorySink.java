package org.popdyn.engine.trajectory;

/** Takes a trajectory row by row, so that a long run needs no memory. */
public interface TrajectorySink {
  /** The arrays are valid only during the call. An output that is undefined is NaN. */
  void accept(double time, double[] states, double[] outputs);
}
