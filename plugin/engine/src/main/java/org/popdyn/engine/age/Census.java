package org.popdyn.engine.age;

import java.util.List;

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

  /** The same numbers at another time. */
  public Census at(double other) {
    return new Census(other, states, densities);
  }
}
