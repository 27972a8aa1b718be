package org.popdyn.engine.age;

import java.util.List;
import org.popdyn.engine.age.piecewise.Scan;

/**
 * Drops a population's oldest cells once they can add nothing to any total, however old they get.
 */
final class Tail {
  private final Cohorts cohorts;
  private final Scan weights;

  Tail(Cohorts cohorts) {
    this.cohorts = cohorts;
    weights = Scan.overAge(cohorts.vitals.weights, cohorts.step.place);
  }

  /** Cuts the tail, by the moments at the place and for a run that has some time left. */
  void cut(double timeLeft) {
    List<Cell> cells = cohorts.cells;
    while (!cells.isEmpty() && isNegligible(cells.get(cells.size() - 1), timeLeft)) {
      cells.remove(cells.size() - 1);
    }
  }

  private boolean isNegligible(Cell cell, double timeLeft) {
    double width = cell.old - cell.young;
    double hazard =
        Math.min(
            cell.hazard(0, cell.young, cohorts.mesh.baseline),
            cell.hazard(width, cell.old, cohorts.mesh.baseline));
    double mass = cell.bound() * width * Math.exp(-hazard);
    int[] moments = cohorts.vitals.moments;
    double[] state = cohorts.step.place.state;
    if (mass < 1e-300 || mass > Accuracy.FAINT * state[moments[0]]) {
      return mass < 1e-300;
    }
    weights.cover(cell.young, Math.min(cohorts.vitals.lastAge, cell.old + timeLeft));
    for (int m = 1; m < moments.length; m++) {
      double most = weights.of(cohorts.vitals.weights.get(m)).mostSize();
      if (!(mass * most <= Accuracy.FAINT * Math.abs(state[moments[m]]))) {
        return false;
      }
    }
    return true;
  }
}
