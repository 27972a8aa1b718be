package org.popdyn.engine.continuation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.StepMap;

/**
 * A model, and how thoroughly to look for its branches.
 *
 * @param map its step if it moves in steps, and otherwise null
 * @param longestPeriod that of the longest cycles to follow; 1 for none
 * @param searches at how many values of the parameter all equilibria are searched for
 * @param guesses further starts of each search, as unknowns
 */
public record Study(
    Balance balance,
    @Nullable StepMap map,
    int longestPeriod,
    int searches,
    List<double[]> guesses) {
  public static final int USUAL_PERIOD = 16;
  public static final int USUAL_SEARCHES = 5;

  public Study {
    guesses = List.copyOf(guesses);
  }

  /** Places all over a range. They avoid its ends and round shares, where models are degenerate. */
  static double[] places(int count) {
    double[] places = new double[count];
    for (int i = 0; i < count; i++) {
      places[i] = count == 1 ? 0.5137 : 0.00113 + 0.99781 * Math.pow(i / (count - 1.0), 1.037);
    }
    return places;
  }
}
