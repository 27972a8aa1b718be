package org.popdyn.engine.orbit.age;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.Census;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.engine.orbit.Forcing;
import org.popdyn.engine.orbit.Multiplier;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.Unresolved;

/** Refines a closed shot level by level, and gives its orbit with the errors that this shows. */
final class Solution {
  /** With errors below these in the orbit and its leading multiplier, no further level is tried. */
  private static final double AIM = 1e-6;

  private static final double MULTIPLIER_AIM = 1e-4;

  /** Where a period takes more work than this, the multipliers are given a digit less. */
  private static final long COSTLY = 40_000;

  private final Section section;
  private final Forcing forcing;
  private final boolean free;
  private final int wanted;

  /** The factor on the tolerance of the runs for the multipliers. */
  private final double looser;

  private Shot shot;
  private Orbit course;
  private @Nullable Floquet floquet;
  private List<Multiplier> multipliers = List.of();
  private double error = Double.NaN;

  /** Why there are no multipliers. */
  private @Nullable String doubt;

  private Solution(Section section, Shot first, Forcing forcing, int wanted) {
    this.section = section;
    this.forcing = forcing;
    this.wanted = wanted;
    free = !forcing.isPresent();
    shot = first;
    course = course(first);
    looser = first.work() > COSTLY ? 100 : 1;
  }

  static Orbit orbit(Section section, Shot first, Forcing forcing, int wanted, Monitor monitor) {
    Solution solution = new Solution(section, first, forcing, wanted);
    solution.requireRepetition();
    solution.findMultipliers(0);
    monitor.progress(0.3);
    solution.refine(1);
    solution.findMultipliers(1);
    monitor.progress(0.7);
    solution.refineIfRough();
    monitor.progress(1);
    return solution.result();
  }

  /** The forcing may act only on ages or sizes that the first test of it did not try. */
  private void requireRepetition() {
    Census census = shot.census();
    Census later = census.at(census.time() + forcing.period().orElse(0.618 * shot.period));
    double[] end = shot.chart.of(shot.turns.after(later, shot.period, shot.tolerance));
    if (Vectors.largest(shot.chart.sizes(Vectors.sum(end, -1, shot.end))) > 1e-5) {
      throw forcing.unrepeated();
    }
  }

  private void refine(int level) {
    Shot rougher = shot;
    // A turn of the solver gives what the rougher pieces could not hold.
    Census from = rougher.turns.after(rougher.census(), rougher.period, rougher.tolerance);
    Shot finer = Shooting.close(section.shot(level, from, rougher.period), free);
    Orbit next = course(finer);
    error = gap(course, next);
    course = next;
    shot = finer;
  }

  private void refineIfRough() {
    boolean vague =
        leading()
            .filter(each -> each.modulus() > Floquet.FAINT)
            .filter(each -> each.error() > MULTIPLIER_AIM * Math.max(1, each.modulus()))
            .isPresent();
    try {
      if (vague || !(error < AIM)) {
        refine(2);
      }
      if (vague) {
        findMultipliers(2);
      }
    } catch (Unresolved noFiner) {
      // The level before stands, with its errors.
    }
  }

  private void findMultipliers(int level) {
    if (doubt != null) {
      return;
    }
    try {
      Shot disturbed = section.forDisturbing(level, shot, shot.tolerance * looser);
      if (level == 1) {
        Floquet.requireSmooth(disturbed);
      }
      Floquet finer = Floquet.of(disturbed, free, wanted, level + 1);
      multipliers = floquet == null ? List.of() : finer.confirmed(floquet, wanted);
      floquet = finer;
    } catch (Unresolved failure) {
      doubt = failure.reason();
      multipliers = List.of();
    }
  }

  private Optional<Multiplier> leading() {
    return multipliers.stream().filter(each -> !each.trivial()).findFirst();
  }

  /** The largest difference in the period, the extremes and the means, by each column's size. */
  private static double gap(Orbit rougher, Orbit finer) {
    double gap = Math.abs(rougher.period() / finer.period() - 1);
    for (int column = 0; column < finer.extents().size(); column++) {
      Extent rough = rougher.extents().get(column);
      Extent fine = finer.extents().get(column);
      double[] changes = {
        rough.min() - fine.min(), rough.max() - fine.max(), rough.mean() - fine.mean()
      };
      double share = Vectors.largest(changes) / Math.max(fine.max(), -fine.min());
      gap = share > gap && Double.isFinite(share) ? share : gap;
    }
    return gap;
  }

  private Orbit course(Shot closed) {
    return Orbit.of(Tour.of(closed, forcing), List.of(), Double.NaN, null, closed.turns.pulse);
  }

  private Orbit result() {
    if (multipliers.stream().anyMatch(each -> each.trivial() && !(each.error() < 1e-3))) {
      doubt = "they fail a check: a shift along the orbit should have the multiplier 1";
    } else if (doubt == null && leading().isEmpty()) {
      doubt = "the equations of small disturbances could not be solved";
    }
    // What Newton's method leaves counts for more where the orbit hardly attracts.
    double pull =
        multipliers.stream()
            .filter(each -> each.grows() || each.decays())
            .mapToDouble(each -> each.value().minus(Complex.ONE).modulus())
            .reduce(1, Math::min);
    double left = (Vectors.norm(shot.miss()) + shot.tolerance) / pull;
    String problem =
        doubt != null
            ? "There are no multipliers: " + doubt + "."
            : leading()
                    .filter(each -> Floquet.isSound(each) || each.modulus() < Floquet.FAINT)
                    .isEmpty()
                ? "The largest multiplier is known only roughly: see its error."
                : null;
    List<Extent> extents =
        course.extents().stream()
            .map(each -> each.blurred(Math.min(AIM, 10 * (error + left))))
            .toList();
    return new Orbit(
        shot.period,
        course.rows(),
        extents,
        doubt == null ? multipliers : List.of(),
        error + left,
        problem);
  }
}
