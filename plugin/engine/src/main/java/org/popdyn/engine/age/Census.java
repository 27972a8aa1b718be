package org.popdyn.engine.age;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * All that decides the future of a model with continuous age, after the events that are due.
 *
 * @param states those of the ordinary equations, and the tallies
 * @param densities one for each population
 */
public record Census(double time, List<Double> states, List<Density> densities) {
  public Census {
    states = List.copyOf(states);
    densities = List.copyOf(densities);
  }

  /** The same with each density changed, which is given with its population. */
  public Census with(BiFunction<Integer, Density, Density> change) {
    return new Census(
        time,
        states,
        IntStream.range(0, densities.size())
            .mapToObj(p -> change.apply(p, densities.get(p)))
            .toList());
  }

  /** The same numbers at another time. */
  public Census at(double other) {
    return new Census(other, states, densities);
  }
}
