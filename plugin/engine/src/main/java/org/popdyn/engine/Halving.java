package org.popdyn.engine;

import java.util.function.DoublePredicate;

/** What is left of an interval, within which a test turns true, after halving it some times. */
public record Halving(double before, double after) {
  /** The test is taken to fail at {@code from} and to hold at {@code to}. */
  public static Halving of(double from, double to, int times, DoublePredicate changed) {
    double before = from;
    double after = to;
    for (int i = 0; i < times; i++) {
      double middle = (before + after) / 2;
      if (changed.test(middle)) {
        after = middle;
      } else {
        before = middle;
      }
    }
    return new Halving(before, after);
  }
}
