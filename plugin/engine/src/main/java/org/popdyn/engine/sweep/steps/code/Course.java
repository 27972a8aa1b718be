package org.popdyn.engine.sweep.steps.code;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.matrix.Agenda;

/**
 * What the points of a sweep share if their delays and all their times are the same. Immutable.
 *
 * @param agenda null if the model has no events
 * @param first the steps of the first round, a whole number of turns
 * @param horizon the most steps that a point gets after the onset
 */
public record Course(
    StepCode code, Rhythm rhythm, @Nullable Agenda agenda, double start, int first, int horizon) {

  public Layout layout() {
    return code.layout();
  }

  /** The steps that chaos must last, as it may be a transient. */
  public int lasting() {
    return Math.max(16 * first, horizon / 4);
  }

  /** Working memory for one thread. */
  public Beginning beginning() {
    return code.beginning.copy();
  }
}
