package org.popdyn.engine.age;

import java.util.function.DoubleUnaryOperator;
import org.popdyn.engine.Names;

/**
 * The error that poles such as 1 / sqrt(age) cause. What lies within a few hundred units of rounding
 * of one is lost to every run alike, so comparing runs cannot show it.
 */
final class Poles {
  private static final double UNITS = 512;

  private Poles() {}

  /** Notes the errors of a population's death rate and weights, and of the cells that it has now. */
  static void note(Cohorts cohorts, double timeLeft, Estimate estimate) {
    Vitals vitals = cohorts.vitals;
    Mesh mesh = cohorts.mesh;
    String name = Names.quote(vitals.name) + ", near a pole";
    double time = cohorts.step.start;
    // At the last age a pole of the death rate only kills those who are about to die anyway.
    double lived = vitals.lastAge * (1 - 1e-9);
    for (double age : mesh.baseline.poles()) {
      double reach = UNITS * Math.ulp(age);
      if (age < lived) {
        estimate.note(mesh.baseline.value(age + reach) - mesh.baseline.value(age - reach), name, age, time);
      }
    }
    for (Partition.Local weight : mesh.parts(vitals.weightCode, vitals.weights, vitals.steadyWeights)) {
      note(weight.from(0), mesh.cuts, mesh.top, 0, name, time, estimate);
    }
    for (Partition.Local each : mesh.parts(vitals.exposureCode, vitals.exposures, vitals.exposures)) {
      note(each.from(0), mesh.exposureCuts, lived, 0, name, time, estimate);
    }
    double[] edges = cohorts.cells.stream().mapToDouble(cell -> cell.old).toArray();
    note(age -> cohorts.density(age, 0), edges, mesh.top, Math.min(timeLeft, mesh.typicalLife), name, time, estimate);
  }

  /**
   * Notes the share of a function's integral that lies on pieces too narrow for the numbers.
   *
   * @param life if the pieces move, the age that they will typically gain
   */
  private static void note(
      DoubleUnaryOperator function, double[] cuts, double top, double life, String name, double time, Estimate estimate) {
    double all = 0;
    double lost = 0;
    double place = 0;
    double most = 0;
    for (int i = 0; i < cuts.length && cuts[i] <= top; i++) {
      double from = i == 0 ? 0 : cuts[i - 1];
      double part = Math.abs(function.applyAsDouble((from + cuts[i]) / 2)) * (cuts[i] - from);
      part = Double.isFinite(part) ? part : 0;
      all += part;
      if (cuts[i] - from < UNITS * Math.ulp(cuts[i] + life)) {
        lost += part;
        place = part > most ? from : place;
        most = Math.max(most, part);
      }
    }
    // A jump has such pieces too, but they hold next to nothing.
    estimate.note(lost > 1e-11 * all ? lost / all : 0, name, place, time);
  }
}
