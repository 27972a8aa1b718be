package org.popdyn.engine.viability;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.model.Clock;

/**
 * How many runs are made, how long they are, and what counts as extinct.
 *
 * @param interval the time between two censuses in continuous time; by default a year
 * @param year the time for which a draw holds; by default a calendar year, or without one 1
 * @param counted the stages, states, populations or outputs whose sum is the abundance
 * @param tolerance that of the solvers in continuous time
 * @param growthRuns the long runs that give a matrix model's growth; by default as many steps as
 *     the others have
 */
public record Design(
    int runs,
    int steps,
    long seed,
    OptionalDouble interval,
    OptionalDouble year,
    List<String> counted,
    double threshold,
    double tolerance,
    OptionalInt growthRuns) {
  public Design {
    counted = List.copyOf(counted);
  }

  /** The mean length of a year, for a model with this calendar. */
  public double yearLength(@Nullable Clock clock) {
    double ofCalendar =
        switch (clock == null ? Clock.Unit.YEAR : clock.unit()) {
          case DAY -> 365.2425;
          case WEEK -> 365.2425 / 7;
          case MONTH -> 12;
          case YEAR -> 1;
        };
    return year.orElse(ofCalendar);
  }
}
