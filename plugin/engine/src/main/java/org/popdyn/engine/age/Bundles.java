package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.age.piecewise.Antiderivative;
import org.popdyn.engine.age.piecewise.Basis;

/**
 * Stand-ins for long runs of narrow cells, such as a daily series leaves. While a run stays on one
 * piece of the mesh, all that is summed over it is smooth, so a dozen cohorts with suitable masses
 * give the same sums. They are made anew every few steps.
 */
final class Bundles {
  /** Bundles pay from so many cells for each piece of the mesh, and so many in a bundle. */
  private static final int CELLS_A_PIECE = 12;

  private static final int FEWEST = 4;

  /** They last at least so many steps, and are renewed when a third of that is left. */
  private static final int STEPS = 9;

  /** The cohorts between two ages. */
  static final class Bundle {
    double young;
    double old;
    final double[] masses = new double[GaussRule.SIZE];

    /** The age of a stand-in at the start of the step. */
    double age(int i) {
      return young + (old - young) * GaussRule.node(i);
    }

    /** Its mass after so long under the baseline alone. */
    double mass(int i, double elapsed, Antiderivative baseline) {
      return masses[i] * Math.exp(baseline.value(age(i)) - baseline.value(age(i) + elapsed));
    }
  }

  /** From the youngest on. */
  final List<Bundle> all = new ArrayList<>();

  private final Cohorts cohorts;
  private double timeLeft;
  private double usualStep;

  Bundles(Cohorts cohorts) {
    this.cohorts = cohorts;
  }

  /** The longest step for which the bundles hold. */
  double longestStep() {
    return all.isEmpty() ? Double.POSITIVE_INFINITY : timeLeft;
  }

  /** Follows the cells to the end of a step. */
  void age(double elapsed) {
    double survival = cohorts.hazard.sharedSurvival(elapsed);
    for (Bundle bundle : all) {
      int piece = cohorts.levelPiece(bundle.young + elapsed, bundle.old + elapsed, elapsed);
      double hazard = piece < 0 ? 0 : cohorts.hazard.ofLevel(cohorts.mesh.levels[piece], elapsed);
      for (int i = 0; i < GaussRule.SIZE; i++) {
        bundle.masses[i] =
            bundle.mass(i, elapsed, cohorts.mesh.baseline) * survival * Math.exp(-hazard);
      }
      bundle.young += elapsed;
      bundle.old += elapsed;
    }
    timeLeft -= elapsed;
    usualStep = Math.max(elapsed, 0.9 * usualStep);
    if (3 * timeLeft < STEPS * usualStep) {
      all.clear();
    }
  }

  /** Makes bundles, if there are none and they would pay. */
  void renew() {
    List<Cell> cells = cohorts.cells;
    double[] cuts = cohorts.mesh.cuts;
    int pieces = 1 + Cuts.after(cuts, cohorts.oldest());
    if (!all.isEmpty() || cells.size() < CELLS_A_PIECE * pieces || cohorts.tangles.exist()) {
      return;
    }
    timeLeft = usualStep * Math.max(STEPS, Math.sqrt(cells.size() / (4.0 * pieces)));
    for (int first = 0; first < cells.size(); ) {
      double young = cells.get(first).young;
      double end = Cuts.next(cuts, young, cohorts.mesh.top, 0);
      int after = first;
      while (after < cells.size() && cells.get(after).old + timeLeft <= end) {
        after++;
      }
      if (after - first >= FEWEST && isLevel(young, end)) {
        all.add(bundle(cells.subList(first, after)));
      }
      first = Math.max(after, first + 1);
    }
  }

  private boolean isLevel(double from, double to) {
    return cohorts.vitals.exposures.isEmpty() || cohorts.mesh.levelPiece(from, to, 0) >= 0;
  }

  private Bundle bundle(List<Cell> cells) {
    Bundle bundle = new Bundle();
    bundle.young = cells.get(0).young;
    bundle.old = cells.get(cells.size() - 1).old;
    Basis rule = Basis.gauss(cohorts.accuracy.degree());
    for (Cell cell : cells) {
      double width = cell.old - cell.young;
      for (int i = 0; i < rule.size(); i++) {
        double lead = width * rule.node(i);
        double survival = Math.exp(-cell.hazard(lead, cell.young + lead, cohorts.mesh.baseline));
        GaussRule.spread(
            (cell.young + lead - bundle.young) / (bundle.old - bundle.young),
            width
                * cell.stretch(0)
                * rule.weight(i)
                * Math.max(cohorts.least, cell.amount(lead))
                * survival,
            bundle.masses);
      }
    }
    return bundle;
  }
}
