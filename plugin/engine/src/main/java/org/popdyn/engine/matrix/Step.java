package org.popdyn.engine.matrix;

import java.util.List;

/** One time step of a model. A time is that of the last census. */
interface Step {
  /** The parts of the step. A step without seasons has one, whose name is empty. */
  List<String> seasons();

  /** Replaces the state by that after a season, and after that season's events. */
  void advance(int season, double time, double[] state);

  /** Fires the events that are due by a census. */
  default void arrive(double time, double[] state) {}

  /** Takes up a run that another step has brought to this census. */
  default void follow(Step previous, double time) {}

  void outputs(double time, double[] state, double[] results);
}
