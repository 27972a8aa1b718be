package org.popdyn.engine.age;

import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.age.piecewise.Scan;
import org.popdyn.engine.language.AgeStructure;

/**
 * Looks for what a solved step has passed over between its nodes, and so no estimate of its error
 * can show: a pulse in a rate, or a narrow cohort that has crossed a narrow window.
 */
final class Peaks {
  /** A cell of more than this share of the step is at any age for some node. */
  private static final double NARROW = 0.25;

  private static final double SLIVER = 1e-6;

  private final Step step;
  private final List<Cohorts> populations;
  private final Scan rates;
  private final List<Scan> paths;

  /** That of the cohort whose path is being scanned. */
  private double ageAtStart;

  Peaks(AgeSystem system, Step step, List<Cohorts> populations) {
    this.step = step;
    this.populations = populations;
    rates = Scan.along(system.rates, step.place, step::standAt);
    paths =
        populations.stream()
            .map(
                each ->
                    Stream.concat(each.vitals.weights.stream(), each.vitals.tangledDeaths.stream()))
            .map(terms -> Scan.along(terms.toList(), step.place, this::standOnPath))
            .toList();
  }

  boolean areHidden() {
    if (step.length < 1e4 * step.blur) {
      return false;
    }
    boolean hidden = hides(rates);
    for (int p = 0; p < paths.size() && !hidden; p++) {
      Cohorts cohorts = populations.get(p);
      for (Cell cell : cohorts.cells) {
        ageAtStart = (cell.young + cell.old) / 2;
        hidden |= !hidden && mayBeMissed(cohorts, cell) && hides(paths.get(p));
      }
    }
    return hidden;
  }

  private boolean mayBeMissed(Cohorts cohorts, Cell cell) {
    double share = (cell.old - cell.young) / step.length;
    if (share < SLIVER || cell.bound() == 0 || ageAtStart >= cohorts.mesh.top) {
      return false;
    }
    double[] cuts = cohorts.mesh.cuts;
    return cohorts.tangles.exist()
        || (share < NARROW
            && Cuts.after(cuts, ageAtStart + step.length) > Cuts.after(cuts, ageAtStart));
  }

  private boolean hides(Scan scan) {
    return !Double.isNaN(scan.hiddenPeak(0, 1, step.nodes));
  }

  private void standOnPath(double share) {
    step.standAt(share);
    step.place.variables[AgeStructure.AGE] = ageAtStart + share * step.length;
  }
}
