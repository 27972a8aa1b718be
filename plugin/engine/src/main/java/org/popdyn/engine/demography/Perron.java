package org.popdyn.engine.demography;

import java.util.function.Consumer;
import org.popdyn.engine.model.SparseMatrix;

/**
 * The dominant eigenvalue of an irreducible matrix of rates, with its eigenvectors. The root is
 * enclosed between bounds until they meet, so it cannot be another one, and neither periodicity nor
 * bad scaling matters. The bounds are those of Collatz and Wielandt, used as by Noda (1971),
 * Numerische Mathematik 17:382, with bisection where they close slowly.
 */
final class Perron {
  private static final double MET = 0x1p-51;

  /** Elements below this share of the largest may have lost digits to underflow. */
  private static final double TINY = 1e-280;

  private static final double SETTLED = 1e-13;
  private static final int MOST_REFINEMENTS = 100;

  private final int size;
  private final Resolvent resolvent;
  private double lower;
  private double upper;
  private int factorings;
  private boolean prepared;

  Perron(SparseMatrix block, Runnable pulse) {
    size = block.size();
    resolvent = new Resolvent(block, pulse);
    double[] sums = block.sumsOut();
    lower = Vectors.min(sums);
    upper = Vectors.max(sums);
    for (int stage = 0; stage < size; stage++) {
      lower = Math.max(lower, block.rate(stage, stage));
    }
    boolean quick = false;
    while (upper - lower > MET * upper + Double.MIN_NORMAL) {
      double width = Math.log(upper) - Math.log(lower);
      double trial = quick ? upper : between();
      factorings++;
      if (resolvent.factor(trial)) {
        tighten(trial);
        quick = 2 * (Math.log(upper) - Math.log(lower)) < width;
      } else {
        lower = trial;
        quick = true;
      }
    }
  }

  double root() {
    return upper;
  }

  /** How many linear systems the root took. */
  int factorings() {
    return factorings;
  }

  /** The right eigenvector, whose largest element is 1. */
  double[] right() {
    return vector(resolvent::solve);
  }

  /** The left eigenvector, whose largest element is 1. */
  double[] left() {
    return vector(resolvent::solveBack);
  }

  private double between() {
    return upper < 2 * lower ? lower + (upper - lower) / 2 : Math.sqrt(lower) * Math.sqrt(upper);
  }

  /** With (s - A) z = x, the root lies between the least and the greatest of s - x / z. */
  private void tighten(double shift) {
    double[] x = Vectors.unit(size, 0);
    resolvent.solve(x);
    Vectors.divide(x, Vectors.max(x));
    double[] z = x.clone();
    int exponent = resolvent.solve(z);
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    for (int i = 0; i < size; i++) {
      if (x[i] > TINY) {
        least = Math.min(least, x[i] / z[i]);
        greatest = Math.max(greatest, x[i] / z[i]);
      }
    }
    // Far above the root, the subtraction loses digits that the bounds must not claim.
    double gap = Math.scalb(greatest, -exponent);
    double slack = gap * size * 4 * MET;
    upper = shift;
    if (Double.isFinite(gap) && least <= greatest) {
      upper = Math.min(shift, shift - Math.scalb(least, -exponent) + slack);
      lower = Math.max(lower, shift - gap - slack);
    }
  }

  /** Inverse iteration, until every element has settled. */
  private double[] vector(Consumer<double[]> solver) {
    double[] x = Vectors.unit(size, 0);
    if (size == 1) {
      return x;
    }
    for (double margin = MET; !prepared && margin < 1; margin *= 2) {
      prepared = resolvent.factor(upper + margin * upper);
    }
    for (int turn = 0; turn < MOST_REFINEMENTS; turn++) {
      double[] next = x.clone();
      solver.accept(next);
      Vectors.divide(next, Vectors.max(next));
      boolean settled = true;
      for (int i = 0; i < size; i++) {
        settled &= Math.abs(next[i] - x[i]) <= SETTLED * next[i] + TINY;
      }
      x = next;
      if (settled) {
        break;
      }
    }
    return x;
  }
}
