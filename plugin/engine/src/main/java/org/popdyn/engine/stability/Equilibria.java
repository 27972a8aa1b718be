package org.popdyn.engine.stability;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;

/**
 * The non-negative equilibria that a search found.
 *
 * @param all extinction first, then those on a boundary, then the interior ones, each by size. A
 *     line of equilibria is there as one of its points.
 * @param doubts sentences on what the search may have missed
 * @param fruitless the places of the guesses that led to none
 */
public record Equilibria(List<Equilibrium> all, List<String> doubts, List<Integer> fruitless) {
  public Equilibria {
    all = List.copyOf(all);
    doubts = List.copyOf(doubts);
    fruitless = List.copyOf(fruitless);
  }

  /**
   * Searches, in the same way at every run.
   *
   * @param guesses further starts, in which NaN stands for the model's own start
   * @param pulse is run now and then, and may cancel
   */
  public static Equilibria find(
      Balance balance, Parameters p, List<double[]> guesses, Runnable pulse) {
    return find(balance, p, guesses, pulse, share -> {});
  }

  /** The same, with a taker of the share of the search that is done. */
  public static Equilibria find(
      Balance balance, Parameters p, List<double[]> guesses, Runnable pulse, DoubleConsumer done) {
    return new Search(balance, p, pulse).run(guesses, done);
  }
}
