package org.popdyn.engine.sweep.steps;

/** The sentences of the column of problems that need no numbers. */
final class Notes {
  static final String NEGATIVE =
      "A state becomes negative. If it is a population, it has died out, and the rest of the run has no meaning.";
  static final String NEUTRAL =
      "A disturbance neither grows nor fades, so the result depends on the start.";
  static final String INVASIBLE = "Some states are 0, and would grow if they were added.";
  static final String CRASH =
      "A small population would grow, but this one crashes to exactly 0, or to less than 1e-290.";
  static final String EMPTY = "The population starts empty. A small one would grow.";
  static final String POISED =
      "By its start or by rounding, the run comes to lie exactly on an unstable equilibrium or cycle.";
  static final String NUDGED = "The result is for a start that differs by 1 part in 10 million.";
  static final String FORK = "A slight disturbance decides where the population goes.";
  static final String UNCONFIRMED = "It repeats, but its multipliers could not be worked out.";
  static final String UNDEFINED = "The quantity is not defined in the long run.";
  static final String FLEETING =
      "The quantity keeps changing, as it reads the time or a running total.";
  static final String IRREGULAR = "The forcing does not repeat after any whole number of steps.";
  static final String TREND =
      "The rates may go on changing with the time or a running total, so the result holds only as far as the run went.";

  private Notes() {}
}
