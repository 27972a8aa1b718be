package org.popdyn.engine.continuation;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a function of the spots changes its sign on the arc between two, by false position
 * with the weights of Anderson and Björck (1973), BIT 13:253.
 */
final class Crossing {
  private static final int MOST_ROUNDS = 120;

  /** An arc this short is a point. */
  private static final double POINT = 1e-14;

  private Crossing() {}

  /** The spot on the arc at a share of the way, or null. */
  static @Nullable Spot between(Spot from, Spot to, double share, int wanted) {
    double[] y = from.chart.solve(Chart.between(from.y, to.y, share), Chart.chord(from.y, to.y));
    return y == null || Chart.distance(from.y, y) > 2 * Chart.distance(from.y, to.y) + 1e-9
        ? null
        : new Spot(from.chart, y, wanted);
  }

  /** The spot with the least value that was met. The function is 0 where it is within its error. */
  static Spot of(Spot from, Spot to, int wanted, ToDoubleFunction<Spot> function) {
    Spot old = from;
    Spot recent = to;
    double before = function.applyAsDouble(old);
    double now = function.applyAsDouble(recent);
    double checked = Chart.distance(old.y, recent.y);
    for (int round = 1; round <= MOST_ROUNDS && now != 0 && before != 0; round++) {
      double length = Chart.distance(old.y, recent.y);
      boolean slow = round % 5 == 0 && length > checked / 4;
      checked = round % 5 == 0 ? length : checked;
      double share = before / (before - now);
      if (length < POINT || (!slow && round > 1 && (1 - share) * length < POINT / 10)) {
        break;
      }
      Spot next = between(old, recent, slow || !(share > 0 && share < 1) ? 0.5 : share, wanted);
      if (next == null || !next.isKnown()) {
        // Just at a corner of a rate there are no roots, but beside it there are.
        next = between(old, recent, 0.37, wanted);
      }
      if (next == null || !next.isKnown()) {
        break;
      }
      double value = function.applyAsDouble(next);
      if (value > 0 == now > 0) {
        before *= value / now < 1 ? Math.max(0.05, 1 - value / now) : 0.5;
      } else {
        old = recent;
        before = now;
      }
      recent = next;
      now = value;
    }
    return Math.abs(function.applyAsDouble(old)) < Math.abs(now) ? old : recent;
  }
}
