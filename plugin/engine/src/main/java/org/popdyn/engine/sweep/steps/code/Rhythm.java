package org.popdyn.engine.sweep.steps.code;

/**
 * How a model depends on the time in the long run, in steps.
 *
 * @param onset the step from which nothing happens only once
 * @param turn after how many steps the forcing repeats; 1 if there is none, or it never does
 * @param span how many steps hold every part of the forcing
 */
public record Rhythm(Kind kind, int onset, int turn, int span) {

  /** Whether the forcing repeats. */
  public enum Kind {
    REGULAR,
    /** It swings with periods that no whole number of steps holds. */
    IRREGULAR,
    /** It may go on changing for ever. */
    TREND
  }

  public boolean isRegular() {
    return kind == Kind.REGULAR;
  }

  /** The first step that is just like this one. Far times would lose digits in the forcing. */
  int earliest(int step) {
    return step <= onset + turn || !isRegular() ? step : onset + 1 + (step - onset - 1) % turn;
  }
}
