package org.popdyn.engine.delay;

/** A way to fill in a {@link Step}. */
interface Method {
  /** Finds the state and its rate at the step's end, the interpolant, and the error of both. */
  void attempt();

  /** How long an error in a state's rate adds up: the whole step, unless the state decays fast. */
  double memory(int state);

  /** The power of the step's length with which the error estimate grows. */
  int order();

  /** What an attempt costs, in stages of an explicit method. */
  double cost();

  /** The first state whose rate was not finite in the earliest such stage, or -1. */
  int firstUndefinedRate();
}
