package org.popdyn.engine.language.compile;

import org.popdyn.engine.language.term.Term;

/** Gives compiled code the earlier values of states, and all else that it cannot compute. */
public interface Past {
  /** For terms that look up no earlier values. */
  Past NONE =
      (state, time) -> {
        throw new IllegalStateException("No past is kept");
      };

  double value(int state, double time);

  /**
   * Puts several states' values at one time into their slots of a frame.
   *
   * @param hint what the caller's last such call returned, or 0; it may speed up the search
   */
  default int values(double time, int[] states, int[] slots, double[] frame, int hint) {
    for (int i = 0; i < states.length; i++) {
      frame[slots[i]] = value(states[i], time);
    }
    return hint;
  }

  /** A state's value at a time that is not a fixed delay before the present. */
  default double valueAt(int state, double when, double time, double[] present) {
    return value(state, when);
  }

  /** The value of an integral between these limits. */
  default double integral(Term integral, double from, double to, double time, double[] present) {
    throw new IllegalStateException("No integral is expected");
  }

  /** The present value of an integral's variable. */
  default double variable(int index) {
    throw new IllegalStateException("No integral is being evaluated");
  }

  /** A number that the solver holds through a step. */
  default double held(int index) {
    throw new IllegalStateException("Nothing is held");
  }
}
