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

  /** Puts all that a formula reads at fixed delays before a time into its frame. */
  default void read(double time, Readings readings, double[] frame) {
    for (int i = 0; i < readings.states.length; i++) {
      double delay = readings.delays[readings.delayOf[i]];
      frame[readings.slots[i]] = value(readings.states[i], time - delay);
    }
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

  /** The numbers that {@link org.popdyn.engine.language.term.Op#RECORDED} terms read. */
  default double[] record() {
    throw new IllegalStateException("No record is kept");
  }
}
