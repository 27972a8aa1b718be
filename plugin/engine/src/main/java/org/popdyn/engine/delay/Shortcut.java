package org.popdyn.engine.delay;

/** A quicker way to the result of an explicit step, which may not be open at all times. */
interface Shortcut {
  Shortcut NONE = (tableau, step) -> false;

  /** Fills in the step exactly as {@link RungeKutta} would, or else returns false. */
  boolean attempt(Tableau tableau, Step step);
}
