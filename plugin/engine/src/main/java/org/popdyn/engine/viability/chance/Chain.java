package org.popdyn.engine.viability.chance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.engine.parallel.RandomStream;

/** The chances with which each of a model's matrices takes a step. */
public final class Chain {
  private final double[] first;

  /** A row for each matrix with the chances of the next; null if the steps are independent. */
  private final double @Nullable [][] next;

  private final double[] longRun;

  /** Whether all matrices have the same chance in every step. */
  private final boolean even;

  private Chain(double[] first, double @Nullable [][] next, double[] longRun) {
    this.first = first;
    this.next = next;
    this.longRun = longRun;
    even = next == null && Arrays.stream(first).allMatch(chance -> chance == first[0]);
  }

  /** Independent draws, in proportion to weights that are not negative and not all 0. */
  public static Chain weighted(double[] weights) {
    double[] chances = Vectors.shares(weights);
    return new Chain(chances, null, chances);
  }

  /**
   * A Markov chain whose first step is drawn as in the long run.
   *
   * @param rows for each matrix, the chances of those that follow it
   * @throws BadInputException if the long run depends on the start
   */
  public static Chain markov(double[][] rows) {
    double[][] next = Arrays.stream(rows).map(Vectors::shares).toArray(double[][]::new);
    SparseMatrix moves =
        SparseMatrix.of(
            next.length,
            cells -> {
              for (int cell = 0; cell < next.length * next.length; cell++) {
                int from = cell / next.length;
                cells.visit(from, cell % next.length, next[from][cell % next.length]);
              }
            });
    double[] longRun = Growth.of(moves).stableStage();
    if (longRun == null) {
      throw new BadInputException(
          "The matrices fall into groups that never follow one another, so the chain has no one"
              + " long run. Join the groups, or analyse each by itself.");
    }
    return new Chain(longRun, next, longRun);
  }

  /** The same chances, but the first step is always that of this matrix. */
  public Chain startingWith(int matrix) {
    double[] sure = new double[first.length];
    sure[matrix] = 1;
    return new Chain(sure, next, longRun);
  }

  public int size() {
    return first.length;
  }

  public boolean isIndependent() {
    return next == null;
  }

  /** The share of all steps that a matrix takes in the long run. */
  public double share(int matrix) {
    return longRun[matrix];
  }

  /** The chance that one matrix is followed by another. */
  public double chance(int from, int to) {
    return (next == null ? longRun : next[from])[to];
  }

  void draw(RandomStream random, int[] matrices) {
    double[] chances = first;
    if (even) {
      for (int step = 0; step < matrices.length; step++) {
        matrices[step] = (int) (((random.nextLong() >>> 32) * chances.length) >>> 32);
      }
      return;
    }
    for (int step = 0; step < matrices.length; step++) {
      matrices[step] = pick(chances, random.nextDouble());
      chances = next == null ? longRun : next[matrices[step]];
    }
  }

  /** Counts without a branch, which the processor would guess wrongly in every other step. */
  private static int pick(double[] chances, double uniform) {
    int passed = 0;
    double left = uniform;
    for (int i = 0; i < chances.length - 1; i++) {
      left -= chances[i];
      passed += 1 - (int) (Double.doubleToRawLongBits(left) >>> 63);
    }
    // Rounding in the sum must not lead to a last matrix that has no chance.
    while (chances[passed] == 0) {
      passed--;
    }
    return passed;
  }

  @Override
  public String toString() {
    return Arrays.toString(first) + Arrays.toString(longRun) + Arrays.deepToString(next);
  }
}
