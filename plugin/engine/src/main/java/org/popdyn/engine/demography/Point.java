package org.popdyn.engine.demography;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * Where rates that depend on the density or the time are evaluated.
 *
 * @param counts the numbers in some stages at the census, the others being empty; none for zero
 *     density
 * @param time empty for the model's start
 */
public record Point(Map<String, Double> counts, OptionalDouble time) {
  /** Zero density, at the model's start. */
  public static final Point DEFAULT = new Point(Map.of(), OptionalDouble.empty());
}
