package org.popdyn.engine.orbit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;

/**
 * What differential equations, or a model with continuous age, do in the long run from their start.
 * The columns are the states without the tallies, and then the outputs. Where the run has settled,
 * the numbers have about five digits.
 *
 * @param period NaN unless the kind is {@link Kind#PERIODIC}
 * @param rows the last period if the run repeats even roughly, and otherwise its end; at the run's
 *     own times
 * @param extents one for each column, over the period, or else the later half of the run
 * @param vanished the columns that die out
 * @param story a sentence that says what was seen
 */
public record Attractor(
    Kind kind,
    double period,
    Samples rows,
    List<Extent> extents,
    List<Integer> vanished,
    String story) {
  /** The work that is enough for most models: about a second for small ones. */
  public static final double USUAL_EFFORT = 1;

  /** What a run has come to. */
  public enum Kind {
    /** An equilibrium, which may be extinction. */
    STEADY,
    PERIODIC,
    /** It nearly repeats, but the swings still shrink or grow. The rows are its last turn. */
    DRIFTING,
    /** It neither settles nor repeats: quasi-periodic, chaotic, or a long transient. */
    IRREGULAR,
    UNBOUNDED,
    /** The solver gave up, and the story is its message. */
    FAILED
  }

  /**
   * Runs a model for ever longer times, until it has settled or the effort is spent. The solver's
   * warnings are passed on once.
   *
   * @param forcing the period of the forcing, if it is known. An orbit's is then a multiple of it.
   * @param effort the work allowed, as a multiple of {@link #USUAL_EFFORT}
   */
  public static Attractor of(
      Equations equations, OptionalDouble forcing, double effort, Monitor monitor) {
    return of(equations, pulse -> new LongRun(equations, pulse), forcing, effort, monitor);
  }

  /** The same with other runs, which are made for a pulse that lets the user cancel. */
  public static Attractor of(
      Equations equations,
      Function<Runnable, LongRun> runs,
      OptionalDouble forcing,
      double effort,
      Monitor monitor) {
    return new Settling(equations, runs, forcing, effort, monitor).attractor();
  }

  /** The story, unless the run has settled. */
  public @Nullable String problem() {
    return kind == Kind.STEADY || kind == Kind.PERIODIC ? null : story;
  }
}
