package org.popdyn.engine.sweep.flow;

import java.util.stream.IntStream;
import org.popdyn.engine.Vectors;

/**
 * Tells whether the turns of a window fill a fixed set, so that the first of them lie among those
 * of its later half. A run that spirals or drifts has left them behind.
 */
final class Filling {
  private static final int TRIALS = 16;

  /** Neighbours are nearer than this share of the set's width. */
  private static final double NEIGHBOURLY = 0.1;

  /** A curve may bend this many times as sharply as a circle of the set's width. */
  private static final double BENDING = 4;

  /** The share of that width by which a curve may have moved. */
  private static final double STILL = 1e-4;

  private final Turns turns;
  private final int half;
  private final double width;

  Filling(Turns turns) {
    this.turns = turns;
    half = turns.count() / 2;
    width = later().mapToDouble(turn -> turns.gap(half, turn)).max().orElse(0);
  }

  boolean holds() {
    double old = 0;
    double own = 0;
    int onCurve = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      int early = trial * half / (4 * TRIALS);
      int late = half + trial * half / TRIALS;
      int near = nearest(early, later());
      old += turns.gap(early, near) / TRIALS;
      own += turns.gap(late, nearest(late, later().filter(turn -> turn != late))) / TRIALS;
      onCurve += liesBetween(early, near) ? 1 : 0;
    }
    // Close to a resonance the turns come in tight groups, and only the second test holds.
    return old > 3 * Turns.ALIKE
        && ((old < 1.3 * own && own < NEIGHBOURLY * width) || onCurve > TRIALS / 2);
  }

  private IntStream later() {
    return IntStream.range(half, turns.count());
  }

  /** -1 if there are no others. */
  private int nearest(int turn, IntStream others) {
    return others
        .reduce((one, other) -> turns.gap(turn, other) < turns.gap(turn, one) ? other : one)
        .orElse(-1);
  }

  /** Whether a turn lies on a smooth curve through its nearest neighbours on both sides. */
  private boolean liesBetween(int turn, int near) {
    double[] back = turns.difference(near, turn);
    int far =
        nearest(turn, later().filter(each -> Vectors.dot(turns.difference(each, turn), back) < 0));
    if (far < 0 || turns.gap(turn, far) > NEIGHBOURLY * width) {
      return false;
    }
    double[] chord = turns.difference(far, near);
    double[] off = Vectors.sum(back, -Vectors.dot(back, chord) / Vectors.dot(chord, chord), chord);
    return Vectors.largest(off)
        < BENDING * turns.gap(turn, near) * turns.gap(turn, far) / width + STILL * width;
  }
}
