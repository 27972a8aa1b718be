package org.popdyn.engine.orbit;

import java.util.List;
import java.util.function.IntFunction;

/** What a {@link Quest} needs of one kind of model in continuous time. */
public interface Refiner {
  /** Runs that all begin alike. */
  interface Runs {
    /** The columns between two times. */
    Samples rows(double from, double to);
  }

  /**
   * An orbit that has been found, but not yet to all its digits.
   *
   * @param rows points all along it, with the watched columns at least
   * @param completion gives the orbit with so many multipliers, or throws {@link Unresolved}
   */
  record Candidate(double period, Samples rows, IntFunction<Orbit> completion) {}

  /** The rates, and the values that events give, at a time and at some fixed states. */
  double[] probe(double time);

  /** Whether the states at one time say all. */
  boolean isOrdinary();

  /** Whether a rate jumps with the states, so that it may hold one at a threshold. */
  boolean mayHoldAThreshold();

  /** The runs from the model's start that lead to the rows which are near. */
  LongRun fromStart(Runnable pulse);

  /** Runs from a time, up to which the columns have always had these values, or NaN for any. */
  Runs from(double[] point, double time);

  /**
   * The orbit nearest to about one period of rows, with its smallest period.
   *
   * @param absent the columns that die out
   * @param near whether the run from the model's start has come to these rows, or else a guess
   * @throws Unresolved if there is none
   */
  Candidate find(Samples rows, List<Integer> absent, Forcing forcing, boolean near);
}
