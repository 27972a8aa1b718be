package org.popdyn.engine.demography;

import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.model.SparseMatrix;

/**
 * Generations that follow each other within a step of several seasons. The step's own matrix counts
 * such grandchildren as offspring.
 */
public final class Broods {
  private Broods() {}

  /** Whether any young have offspring within the step of their birth. */
  public static boolean overlap(List<Transitions> seasons) {
    if (seasons.size() < 2) {
      return false;
    }
    double[] all = Vectors.filled(seasons.get(0).matrix().size(), 1);
    double[] young = new double[all.length];
    for (Transitions season : seasons) {
      if (Vectors.sum(times(season.fertility(), young)) > 0) {
        return true;
      }
      double[] born = times(season.fertility(), all);
      double[] left = times(season.survival(), young);
      Arrays.setAll(young, stage -> born[stage] + left[stage]);
      all = times(season.matrix(), all);
    }
    return false;
  }

  private static double[] times(SparseMatrix rates, double[] counts) {
    double[] next = new double[counts.length];
    rates.project(counts, next);
    return next;
  }

  /** The matrix of a step with the fertilities of every season divided by a number. */
  static SparseMatrix divided(List<Transitions> seasons, double divisor) {
    return seasons.stream()
        .map(season -> season.survival().plus(season.fertility().scaled(1 / divisor)))
        .reduce(SparseMatrix::then)
        .orElseThrow();
  }

  /**
   * R0 as the divisor that makes lambda 1, which does not depend on the census.
   *
   * @param ofStep the positive R0 of the step's matrix; the true one lies between it and 1
   */
  static Quantity netRate(List<Transitions> seasons, double ofStep, Runnable pulse) {
    double low = Math.min(1, ofStep);
    double high = Math.max(1, ofStep);
    while (true) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (middle <= low || middle >= high) {
        return Quantity.of(low);
      }
      SparseMatrix step = divided(seasons, middle);
      if (!Growth.takes(step)) {
        return Quantity.undefined(Quantity.NOT_HELD);
      }
      if (Growth.of(step, pulse).lambda() >= 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
  }
}
