package org.popdyn.engine.orbit.age;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.age.AgeRuns;
import org.popdyn.engine.age.Census;
import org.popdyn.engine.age.Lifeline;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.orbit.LongRun;
import org.popdyn.engine.orbit.Samples;
import org.popdyn.engine.orbit.Unresolved;
import org.popdyn.engine.trajectory.Start;

/** Runs of one model through single periods. For one thread. */
final class Turns {
  /** That of the runs which only prepare a search. */
  static final double ROUGH = LongRun.AGE_TOLERANCE;

  /** Those who count for less than this need not have been born in a run. */
  private static final double NOBODY = 1e-14;

  private static final double FEW = 1e-3;
  private static final int MOST_TURNS = 400;

  final Equations equations;
  final Runnable pulse;

  private final AgeRuns runs;

  Turns(Equations equations, Runnable pulse) {
    this.equations = equations;
    this.pulse = pulse;
    runs = new AgeRuns(equations);
  }

  /** The census at the model's start. */
  Census start() {
    double time = Start.timeOf(equations);
    return runs.fromStart(time + 1, ROUGH, Monitor.silent(pulse)).censusAt(time);
  }

  /** A run that may last a period, so that the events at its end are due. */
  AgeRuns.Run run(Census from, double period, double tolerance, boolean signed) {
    return runs.from(from, from.time() + 1.01 * period, tolerance, signed, Monitor.silent(pulse));
  }

  /**
   * The census a period later, with the clock put back.
   *
   * @throws Unresolved if the run breaks down
   */
  Census after(Census from, double period, double tolerance) {
    return attempt(
        () -> run(from, period, tolerance, true).censusAt(from.time() + period).at(from.time()));
  }

  /** The columns through a period. */
  Samples rows(Census from, double period, double tolerance) {
    Samples rows =
        attempt(
            () ->
                LongRun.rows(
                    run(from, period, tolerance, true), from.time(), from.time() + period));
    if (rows.last() < from.time() + period * (1 - 1e-9)) {
      throw new Unresolved("one period takes too many steps");
    }
    return rows;
  }

  /** The ages of each population, as far as it may get in a few periods. */
  List<Lifeline> lifelines(Census census, double period) {
    AgeRuns.Run run = attempt(() -> run(census, period, ROUGH, true));
    return IntStream.range(0, census.densities().size())
        .mapToObj(p -> run.lifeline(p, census.densities().get(p).oldest() + 4 * period))
        .toList();
  }

  List<Shares> shares(Census census) {
    List<Lifeline> lives = lifelines(census, 1);
    return IntStream.range(0, lives.size())
        .mapToObj(p -> new Shares(census.densities().get(p), lives.get(p)))
        .toList();
  }

  /**
   * Takes turns until all who count were born in them, and so many lives have passed.
   *
   * @param turn gives the census a period later, or nothing to end here
   */
  Census renewed(
      Census first, double period, double lives, Function<Census, Optional<Census>> turn) {
    Census census = first;
    for (int turns = 1; turns <= MOST_TURNS; turns++) {
      Optional<Census> next = turn.apply(census);
      census = next.orElse(census);
      double time = turns * period;
      if (next.isEmpty()
          || shares(census).stream()
              .allMatch(each -> each.above(time) <= NOBODY && each.above(time / lives) <= FEW)) {
        break;
      }
    }
    return census;
  }

  /** A run from made-up numbers may fail where the model itself would not. */
  private static <T> T attempt(Supplier<T> run) {
    try {
      return run.get();
    } catch (RunFailedException | BadInputException failure) {
      throw new Unresolved("a run from there breaks down");
    }
  }
}
