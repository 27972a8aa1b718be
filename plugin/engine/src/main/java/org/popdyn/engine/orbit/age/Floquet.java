package org.popdyn.engine.orbit.age;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.orbit.Krylov;
import org.popdyn.engine.orbit.Multiplier;
import org.popdyn.engine.orbit.Unresolved;

/**
 * The multipliers of a closed shot, by Arnoldi's process. The shift along an unforced orbit is
 * taken out first.
 *
 * @param values the others, largest first, with their last changes as their errors
 * @param trivial the multiplier of that shift; NaN for a forced orbit
 * @param oldest the share of the very old that live through a period, in the population without a
 *     last age where it is highest; else 0
 * @param noise what differences of runs leave of any multiplier, as a share of the largest or of 1
 */
record Floquet(List<Multiplier> values, double trivial, double oldest, double noise) {
  private static final int BETWEEN_LOOKS = 3;
  private static final int MOST_DIRECTIONS = 240;

  /** A central difference may err by so many squares of its nudge. */
  private static final double BENDING = 16;

  /** A multiplier is listed only if its error is below this share of it. */
  private static final double SOUND = 1e-3;

  /** Smaller ones are not waited for. */
  static final double FAINT = 1e-3;

  /** The share of a disturbance's effect that may not change its sign with it. */
  private static final double LOPSIDED = 0.02;

  /** Works them out. {@code seed} picks the first disturbance. */
  static Floquet of(Shot shot, boolean free, int wanted, long seed) {
    List<double[]> along =
        free ? List.of(Vectors.unit(shot.chart.present(shot.drift()))) : List.of();
    double trivial = free ? Vectors.dot(along.get(0), shot.carried(along.get(0))) : Double.NaN;
    double noise = BENDING * shot.nudge() * shot.nudge();
    double oldest = 0;
    double generations = 0;
    for (int p = 0; p < shot.chart.grids.size(); p++) {
      Grid grid = shot.chart.grids.get(p);
      generations += grid.top() / shot.period;
      if (grid.isEndless()) {
        double[] pool = shot.chart.pool(p);
        oldest = Math.max(oldest, Vectors.dot(pool, shot.carried(pool)));
      }
    }
    Krylov process =
        new Krylov(
            direction -> {
              double[] carried = shot.carried(direction);
              Vectors.orthogonalise(carried, along);
              return carried;
            },
            shot.chart.random(seed));
    int states = shot.turns.equations.stageCount();
    double most = Math.min(MOST_DIRECTIONS, 12 + 2 * (wanted + states + generations));
    // In so many turns, a multiplier above the survival of the oldest stands out from it.
    double fewest =
        wanted
            + states
            + BETWEEN_LOOKS
            + (oldest > 0 ? Math.min(generations, 10 / Math.abs(Math.log(oldest))) : 0);
    List<Complex> earlier = List.of();
    List<Multiplier> values;
    do {
      IntStream.range(0, BETWEEN_LOOKS).forEach(unused -> process.extend());
      List<Complex> now = process.eigenvalues(shot.turns.pulse);
      values = Multiplier.compared(now, earlier);
      earlier = now;
    } while (process.size() < Math.min(most, shot.chart.size() - BETWEEN_LOOKS)
        && !(process.size() > fewest
            && haveSettled(values, wanted, Math.max(FAINT, oldest), noise / 10)));
    return new Floquet(values, trivial, oldest, noise);
  }

  private static boolean haveSettled(
      List<Multiplier> values, int wanted, double faint, double enough) {
    for (int i = 0; i < values.size() && (i < wanted || values.get(i).modulus() > 0.9); i++) {
      Multiplier each = values.get(i);
      if (each.error() > enough * Math.max(1, values.get(0).modulus()) && each.modulus() > faint) {
        return false;
      }
    }
    return true;
  }

  /**
   * Refuses an orbit that runs along a bend of a rate, or touches a threshold. A disturbance and
   * its opposite then fare differently, however small they are.
   */
  static void requireSmooth(Shot shot) {
    double[] direction = shot.chart.random(0);
    double first = lopsidedness(shot, direction, shot.nudge());
    if (first > LOPSIDED
        && lopsidedness(shot, direction, shot.nudge() / 30) > Math.max(LOPSIDED, first / 3)) {
      throw new Unresolved(
          "a small disturbance and its opposite fare differently, as where a rate bends or jumps on the orbit");
    }
  }

  private static double lopsidedness(Shot shot, double[] direction, double nudge) {
    double[] up = shot.chart.sizes(Vectors.sum(shot.nudged(direction, nudge), -1, shot.end));
    double[] down = shot.chart.sizes(Vectors.sum(shot.nudged(direction, -nudge), -1, shot.end));
    double noise = 0.02 * Vectors.largest(up) + 1e3 * shot.tolerance;
    return IntStream.range(0, up.length)
        .mapToDouble(i -> Math.abs(up[i] + down[i]) / (Math.abs(up[i] - down[i]) + noise))
        .max()
        .orElse(0);
  }

  /**
   * Those that are confirmed by rougher ones, with all that may be unstable and no pair split. If
   * even the largest is not, its error is as large as can be without casting doubt on the verdict.
   */
  List<Multiplier> confirmed(Floquet rougher, int wanted) {
    List<Multiplier> all = compared(rougher);
    double miss = Double.isNaN(trivial) ? 0 : Math.abs(trivial - 1);
    double common = 2 * miss + noise * Math.max(1, all.isEmpty() ? 0 : all.get(0).modulus());
    List<Multiplier> kept = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Multiplier each = all.get(i).blurred(common);
      boolean twin =
          i > 0
              && each.value().im() != 0
              && each.value().conjugate().equals(all.get(i - 1).value());
      boolean enough =
          kept.size() >= wanted || !isSound(each) || (i > 0 && !isSound(all.get(i - 1)));
      boolean idle =
          each.decays()
              || (!each.grows() && kept.stream().anyMatch(Multiplier::grows) && !isSound(each));
      if (!twin && !kept.isEmpty() && enough && idle) {
        break;
      }
      double room = Math.min(each.modulus(), (1 - each.modulus() - each.error()) / 2);
      kept.add(isSound(each) ? each : each.blurred(Math.max(0, room)));
    }
    if (!Double.isNaN(trivial)) {
      kept.add(new Multiplier(Complex.real(trivial), miss, true));
    }
    return kept;
  }

  static boolean isSound(Multiplier multiplier) {
    return multiplier.error() < SOUND * multiplier.modulus();
  }

  /**
   * If the very old die at one rate, every number below their survival is a multiplier. Estimates
   * among those never settle, and the survival stands for them all.
   */
  private List<Multiplier> compared(Floquet rougher) {
    List<Complex> earlier = rougher.values.stream().map(Multiplier::value).toList();
    Multiplier old = new Multiplier(Complex.real(oldest), Math.abs(oldest - rougher.oldest), false);
    List<Multiplier> all = new ArrayList<>(isSound(old) ? List.of(old) : List.of());
    for (Multiplier own : values) {
      Multiplier each =
          Multiplier.compared(List.of(own.value()), earlier).get(0).blurred(own.error());
      boolean covered =
          isSound(each)
              ? each.value().minus(old.value()).modulus() < SOUND * oldest
              : each.modulus() < Math.min(1, oldest + each.error());
      if (!(isSound(old) && covered)) {
        all.add(each);
      }
    }
    all.sort(Comparator.comparingDouble(each -> -each.modulus()));
    return all;
  }
}
