package org.popdyn.engine.delay;

/** The states around the present step, as the rates read them. */
interface Course {
  /** For terms of the time alone. */
  Course NONE = (state, delay, time) -> Double.NaN;

  /** A state's value so long before a time. */
  double value(int state, double delay, double time);
}
