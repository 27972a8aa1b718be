package org.popdyn.engine.age.piecewise;

import java.util.function.DoublePredicate;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;

/** Halving of intervals. */
public final class Bisection {
  private static final int MOST_PIECES = 50_000;
  private static final double WIDEST = 1e3;

  /** Takes pieces of an interval. */
  public interface Taker {
    /**
     * Whether it takes this piece, or else wants its halves.
     *
     * @param must whether the piece is too narrow to halve, so that the answer does not count
     */
    boolean takes(double from, double to, boolean must);
  }

  private Bisection() {}

  /** The first number after {@code from} that passes a test, which {@code to} does. */
  public static double firstChange(double from, double to, DoublePredicate changed) {
    double low = from;
    double high = to;
    double close = Math.ulp(to - from) / 64;
    for (double middle = low + (high - low) / 2;
        low < middle && middle < high && high - low > close;
        middle = low + (high - low) / 2) {
      if (changed.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** Offers an interval of ages, and then its halves from left to right, until all is taken. */
  public static void divide(double from, double to, Taker taker) {
    if (divide(from, to, taker, MOST_PIECES) < 0) {
      throw new RunFailedException(
          "A rate, weight or density changes too often with age to be followed: between the ages "
              + Numbers.brief(from)
              + " and "
              + Numbers.brief(to)
              + " it needs more than 50,000 pieces, which is the limit. Smooth it, or loosen the tolerance.");
    }
  }

  private static int divide(double from, double to, Taker taker, int allowed) {
    boolean must = to - from < Math.max(256 * Math.ulp(to), 1e-200);
    // On so wide a piece not even the ends that are read would show a layer at its start.
    boolean wide = to - from > WIDEST * Math.max(from, 1);
    if (allowed < 0 || (!wide && taker.takes(from, to, must)) || must) {
      return allowed - 1;
    }
    double middle = from + (to - from) / 2;
    return divide(middle, to, taker, divide(from, middle, taker, allowed));
  }
}
