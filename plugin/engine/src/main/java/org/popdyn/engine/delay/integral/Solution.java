package org.popdyn.engine.delay.integral;

/**
 * A run so far, as an integral reads it. Accepted steps are numbered from 0 without gaps, and never
 * change. Each state is one polynomial in each of them, so every jump or kink after the start is
 * the end of a step.
 */
public interface Solution {
  /** The time at which the run starts. Before it lies the history. */
  double start();

  /**
   * A state's value at a time, and at a jump its value afterwards. Between the last accepted step
   * and the end of the step being tried, it is one polynomial, which changes from try to try. It is
   * NaN where the history is undefined.
   */
  double value(int state, double time);

  /** The number of the oldest step that is still kept. */
  int firstStep();

  /** The number of accepted steps, those that are forgotten too. */
  int stepCount();

  /** Where a kept step begins; for {@link #stepCount}, where the step being tried does. */
  double stepStart(int step);

  /**
   * The last step that begins at or before a time after the start: from {@link #firstStep} to
   * {@link #stepCount}.
   */
  int stepAt(double time);
}
