package org.popdyn.engine.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;

/**
 * What the user asks of a search for an orbit.
 *
 * @param period that of the forcing
 * @param phase a time at which the period that is reported of a forced orbit begins
 * @param guessedPeriod about how long the orbit is, in time or steps
 * @param guesses none, one point, or points along a whole orbit in their order. Each has a value
 *     for every column of the orbit, which is NaN where none is given.
 * @param guessTimes the time of each of these, or NaN
 * @param multipliers how many are wanted, where a model has no end of them
 */
public record Search(
    OptionalDouble period,
    OptionalDouble phase,
    OptionalDouble guessedPeriod,
    List<double[]> guesses,
    List<Double> guessTimes,
    int multipliers) {
  public static final int USUAL_MULTIPLIERS = 6;

  /** For the attractor of a model without forcing. */
  public static final Search FREE = from(OptionalDouble.empty());

  /** For the attractor of a model that is forced with this period. */
  public static Search forced(double period) {
    return from(OptionalDouble.of(period));
  }

  private static Search from(OptionalDouble period) {
    OptionalDouble none = OptionalDouble.empty();
    return new Search(period, none, none, List.of(), List.of(), USUAL_MULTIPLIERS);
  }

  /** The same search with other values in the guesses. */
  public Search with(List<double[]> points) {
    return new Search(period, phase, guessedPeriod, points, guessTimes, multipliers);
  }

  /** Refuses a guess that gives only outputs. The states are the first columns. */
  public void requireAnyOf(List<String> states) {
    if (guesses.stream()
        .anyMatch(row -> Arrays.stream(row, 0, states.size()).allMatch(Double::isNaN))) {
      throw new BadInputException(
          "A guess gives only outputs, from which the states cannot be told. Give it a value for "
              + Names.list(states)
              + ".");
    }
  }

  public boolean hasGuess() {
    return !guesses.isEmpty() || guessedPeriod.isPresent();
  }
}
