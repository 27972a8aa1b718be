package org.popdyn.engine.orbit.delay;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.orbit.Multiplier;
import org.popdyn.engine.orbit.Unresolved;

/**
 * An orbit with its multipliers. The errors are the differences from those on a mesh of half as
 * many pieces.
 *
 * @param doubt why there are no multipliers
 */
record Solution(
    Profile profile, List<Multiplier> multipliers, double error, @Nullable String doubt) {
  private static final double ROUGH = 1e-5;
  private static final double SMOOTH = 1e-8;

  /** The error that is aimed at, in the orbit and in each multiplier. */
  private static final double AIM = 1e-9;

  /** What Newton's method leaves. It counts for more where the orbit hardly attracts. */
  private static final double RESIDUAL = 1e-12;

  /** A multiplier this near to 1 on the first mesh may be that of a family of orbits. */
  private static final double FAMILY = 1e-7;

  private static final int MOST_HALVINGS = 5;
  private static final int MOST_TURNS = 16;

  /** Halving beyond the first may take this share of the memory. */
  private static final double SPARE = 0.2;

  /** With delays, a multiplier below this share of the largest is lost in rounding. */
  private static final double FAINT = 1e-12;

  /**
   * The orbit nearest to a profile, with its smallest period.
   *
   * @param turn the period of the forcing; NaN if there is none
   * @param near whether the profile is as good as on the orbit
   */
  static Corrector find(Flow flow, Profile seed, double turn, boolean near) {
    Corrector corrector = new Corrector(flow, seed, Double.isNaN(turn));
    if (!near) {
      corrector.refine(ROUGH);
    }
    corrector = polished(flow, corrector.profile, corrector.free);
    Profile found = corrector.profile;
    long turns = Double.isNaN(turn) ? 0 : Math.round(found.period / turn);
    for (int parts = MOST_TURNS; parts > 1; parts--) {
      if (turns % parts == 0 && found.repeatsIn(parts)) {
        return find(flow, found.firstOf(parts), turn, true);
      }
    }
    return corrector;
  }

  /**
   * Caution keeps an orbit in its place in a family, but does not reach one that hardly attracts. A
   * state that is what rounding leaves of larger terms has no digits of its own at each time.
   */
  private static Corrector polished(Flow flow, Profile rough, boolean free) {
    Unresolved reason = new Unresolved(Unresolved.DIVERGENCE);
    for (int way = 0; way < 4; way++) {
      Corrector corrector = new Corrector(flow, rough, free);
      corrector.local = way % 2 == 0;
      corrector.cautious = way < 2;
      try {
        corrector.refine(SMOOTH);
        if (corrector.unsolved < SMOOTH) {
          return corrector;
        }
      } catch (Unresolved failure) {
        reason = failure;
      }
    }
    throw reason;
  }

  /** Refines an orbit until its multipliers have settled. */
  static Solution of(Flow flow, Corrector corrector, int wanted) {
    Runnable pulse = flow.reader.pulse;
    if (!corrector.equations().remembers) {
      corrector.resolveDecay();
    }
    Monodromy coarse = Monodromy.of(corrector.equations(), corrector.free, wanted, pulse);
    corrector.cautious &=
        coarse.values().stream().anyMatch(z -> z.minus(Complex.ONE).modulus() < FAMILY);
    for (int halving = 1; ; halving++) {
      Profile before = corrector.profile;

      Linearisation equations = corrector.halve();
      Monodromy fine = Monodromy.of(equations, corrector.free, wanted, pulse);
      List<Multiplier> found = Multiplier.compared(fine.values(), coarse.values());
      found = fine.all() ? found : leading(found, wanted, equations);
      double error = gap(before, corrector.profile, equations.scales) + corrector.correction;
      double floor = fine.all() ? 1e-200 : 1e-2;
      boolean exact =
          error < AIM
              && found.stream()
                  .allMatch(
                      each ->
                          each.error() - equations.lost(each.modulus())
                              < AIM * Math.max(floor, each.modulus()) * digits(each));
      if (exact || halving == MOST_HALVINGS || !corrector.canHalve(SPARE) || equations.isCostly()) {
        return finish(corrector, fine, found, error);
      }
      coarse = fine;
    }
  }

  /** A tiny multiplier is an exponential, whose exponent is what has the digits. */
  private static double digits(Multiplier multiplier) {
    return 1 + Math.min(500, Math.max(0, -Math.log(multiplier.modulus())));
  }

  private static Solution finish(
      Corrector corrector, Monodromy fine, List<Multiplier> found, double error) {
    Profile profile = corrector.profile;
    double miss = Math.abs(fine.trivial() - 1);
    String doubt = corrector.doubt;
    if (found.isEmpty() && profile.states() + (fine.all() && corrector.free ? 0 : 1) > 1) {
      doubt = "the equations of small disturbances could not be solved";
    } else if (corrector.equations().missesGrowth()) {
      doubt = "a small disturbance grows too fast to be followed through a period";
    } else if (miss > 1e-3) {
      doubt = "they fail a check: a shift along the orbit should have the multiplier 1";
    }
    // The trivial multiplier shows what the two meshes have wrong in common.
    double common = corrector.free ? 2 * miss : 0;
    List<Multiplier> all = new ArrayList<>();
    found.forEach(each -> all.add(each.blurred(common * (fine.all() ? each.modulus() : 1))));
    double pull =
        found.stream()
            .filter(each -> each.grows() || each.decays())
            .mapToDouble(each -> each.value().minus(Complex.ONE).modulus())
            .reduce(1, Math::min);
    if (corrector.free) {
      all.add(new Multiplier(Complex.real(fine.trivial()), miss, true));
    }
    return new Solution(
        profile,
        doubt == null ? all : List.of(),
        error + (RESIDUAL + corrector.unsolved) / pull,
        doubt);
  }

  /** The largest of a model with memory, with all that may be unstable, and no pair split. */
  private static List<Multiplier> leading(
      List<Multiplier> found, int wanted, Linearisation equations) {
    List<Multiplier> kept = new ArrayList<>();
    for (Multiplier each : found) {
      Multiplier own =
          each.blurred(
              equations.lost(each.modulus()) + FAINT * Math.max(1, found.get(0).modulus()));
      boolean twin =
          !kept.isEmpty()
              && each.value().im() != 0
              && each.value().conjugate().equals(kept.get(kept.size() - 1).value());
      boolean sound = kept.isEmpty() || own.error() < own.modulus() / 10;
      if (!twin && (!sound || (kept.size() >= wanted && own.decays()))) {
        break;
      }
      kept.add(own);
    }
    return kept;
  }

  private static double gap(Profile coarse, Profile fine, Scales scales) {
    double[] difference = scales.flatten(fine.values, 0, 0);
    Vectors.add(difference, -1, scales.flatten(coarse.on(fine.mesh).values, 0, 0));
    return Math.max(Vectors.largest(difference), Math.abs(coarse.period / fine.period - 1));
  }
}
