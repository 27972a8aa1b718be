package org.popdyn.engine.sweep.flow.run;

import org.jspecify.annotations.Nullable;

/**
 * A run that goes on for as long as it is asked to. Its parts are the stages and then the
 * populations with age, and its columns are those of a {@link View}. For one thread.
 */
public interface Flight {

  double time();

  /**
   * Goes on to a time, and adds its steps to a trace if there is one.
   *
   * @param limit it stops short once the {@link Budget} has spent so much
   * @return whether it got there
   */
  boolean advance(double to, double limit, @Nullable Trace trace);

  /** Multiplies each part, with its past. */
  void scale(double[] factors);

  /** Adds an amount to each part, and leaves the past alone. */
  void seed(double[] amounts);

  /** A run of its own from here on. After a chaotic stretch it may stand somewhere else. */
  Flight fork();

  /** The same beside an exact copy. */
  Pair pair();
}
