package org.popdyn.engine.orbit.age;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.orbit.Krylov;
import org.popdyn.engine.orbit.Unresolved;

/** Newton's method for a shot that ends where it began. */
final class Shooting {
  private static final int MOST_ITERATIONS = 20;
  private static final int MOST_DIRECTIONS = 200;
  private static final int MOST_HALVINGS = 5;

  /** So many iterations in a row that gain next to nothing end the search. */
  private static final int MOST_SLOW = 4;

  /** The longest correction, in a chart's units and in the logarithm of the period. */
  private static final double LONGEST = 0.5;

  /** The misses, in tolerances, that are aimed at, and that will do if none is smaller. */
  private static final double AIM = 3;

  private static final double ENOUGH = 3000;

  /** A census that moves less than this in a period is an equilibrium. */
  private static final double STILL = 1e-5;

  private Shooting() {}

  /**
   * The closed shot nearest to one.
   *
   * @param free whether the period is unknown
   * @throws Unresolved if there is none
   */
  static Shot close(Shot first, boolean free) {
    Shot shot = first;
    double miss = Vectors.norm(shot.miss());
    int slow = 0;
    for (int i = 0; i < MOST_ITERATIONS && slow < MOST_SLOW && miss > AIM * shot.tolerance; i++) {
      Shot next = improved(shot, free, miss);
      if (next == null || Math.abs(Math.log(next.period / first.period)) > 1) {
        break;
      }
      double before = miss;
      shot = next;
      miss = Vectors.norm(shot.miss());
      slow = miss > 0.85 * before ? slow + 1 : 0;
      if (miss > before / 3 && miss < ENOUGH * shot.tolerance) {
        break;
      }
    }
    if (!(miss < ENOUGH * shot.tolerance)) {
      throw new Unresolved(Unresolved.DIVERGENCE);
    }
    return shot;
  }

  /** A shot that misses by less, or null. Without forcing, it moves across the orbit only. */
  private static @Nullable Shot improved(Shot shot, boolean free, double miss) {
    double[] drift = free ? shot.drift() : new double[0];
    double speed = Vectors.norm(drift);
    if (free && speed < STILL) {
      throw new Unresolved(Unresolved.COLLAPSE);
    }
    double[] along = Vectors.unit(drift);
    // The part of the unknown that lies along the orbit stands for the change of the period.
    UnaryOperator<double[]> map =
        direction -> {
          double[] across = direction.clone();
          double lag = Vectors.dot(along, direction);
          Vectors.add(across, -lag, along);
          double[] change = Vectors.sum(across, -1, shot.roughlyCarried(across));
          Vectors.add(change, -lag, along);
          return change;
        };
    double floor = Math.max(shot.tolerance, miss * Math.max(1e-4, Math.min(1e-2, miss)));
    double[] step = Krylov.solveCautiously(map, shot.miss(), floor, MOST_DIRECTIONS);
    double lag = Vectors.dot(along, step);
    Vectors.add(step, -lag, along);
    double stretch = free ? lag / speed : 0;
    double share = Math.min(1, LONGEST / Math.max(Vectors.norm(step), 2 * Math.abs(stretch)));
    int halvings = miss < ENOUGH * shot.tolerance ? 0 : MOST_HALVINGS;
    for (int i = 0; i <= halvings && share > 0; i++, share /= 2) {
      try {
        Shot next =
            new Shot(
                shot.turns,
                shot.chart,
                shot.tolerance,
                Vectors.sum(shot.x, share, step),
                shot.period * (1 + share * stretch));
        if (Vectors.norm(next.miss()) < (1 - share / 10) * miss) {
          return next;
        }
      } catch (Unresolved tooFar) {
        shot.turns.pulse.run();
      }
    }
    return null;
  }
}
