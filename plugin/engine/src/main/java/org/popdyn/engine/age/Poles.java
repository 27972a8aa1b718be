package org.popdyn.engine.age;

import java.util.function.DoubleUnaryOperator;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;

/**
 * The error that poles such as 1 / sqrt(age) cause. What lies within a few hundred units of
 * rounding of one is lost to every run alike, so comparing runs cannot show it.
 */
final class Poles {
  private static final double UNITS = 512;

  /** A jump has such narrow pieces too, but they hold less than this share. */
  private static final double HARMLESS = 1e-11;

  private final Cohorts cohorts;
  private final Estimate estimate;

  private Poles(Cohorts cohorts, Estimate estimate) {
    this.cohorts = cohorts;
    this.estimate = estimate;
  }

  /** Notes the errors of a population as it is now, and refuses a total that is infinite. */
  static void note(Cohorts cohorts, double timeLeft, Estimate estimate) {
    Poles poles = new Poles(cohorts, estimate);
    Vitals vitals = cohorts.vitals;
    Mesh mesh = cohorts.mesh;
    // At the last age a pole of the death rate only kills those who are about to die anyway.
    double lived = vitals.lastAge * (1 - 1e-9);
    for (double age : mesh.baseline.poles()) {
      double reach = UNITS * Math.ulp(age);
      if (age < lived) {
        poles.note(mesh.baseline.value(age + reach) - mesh.baseline.value(age - reach), age);
      }
    }
    for (Partition.Local each :
        mesh.parts(vitals.exposureCode, vitals.exposures, vitals.exposures)) {
      poles.sum("death rate", each.from(0), mesh.exposureCuts, lived, 0);
    }
    double[] edges = cohorts.cells.stream().mapToDouble(cell -> cell.old).toArray();
    DoubleUnaryOperator density = age -> cohorts.density(age, 0);
    poles.sum("density", density, edges, mesh.top, Math.min(timeLeft, mesh.typicalLife));
    for (Partition.Local each :
        mesh.parts(vitals.weightCode, vitals.weights, vitals.steadyWeights)) {
      DoubleUnaryOperator weighted =
          age -> each.from(0).applyAsDouble(age) * density.applyAsDouble(age);
      poles.sum("birth rate or a weight", weighted, Cuts.union(mesh.cuts, edges, 0), mesh.top, 0);
    }
  }

  /**
   * Notes the share of a function's integral that lies on pieces too narrow for the numbers.
   *
   * @param gain if the pieces move, the age that they will typically gain
   */
  private void sum(
      String what, DoubleUnaryOperator function, double[] cuts, double top, double gain) {
    double all = 0;
    double lost = 0;
    double place = 0;
    double most = 0;
    for (int i = 0; i < cuts.length && cuts[i] <= top; i++) {
      double from = i == 0 ? 0 : cuts[i - 1];
      double part = Math.abs(function.applyAsDouble((from + cuts[i]) / 2)) * (cuts[i] - from);
      part = Double.isFinite(part) ? part : 0;
      all += part;
      if (cuts[i] - from < Math.max(1e-190, UNITS * Math.ulp(cuts[i] + gain))) {
        lost += part;
        place = part > most ? from : place;
        most = Math.max(most, part);
      }
    }
    if (lost > HARMLESS * all) {
      refuseIfEndless(what, function, place < 1e-9 ? 0 : place);
      note(lost / all, place);
    }
  }

  /** Near a pole such as 1 / age, each tenfold nearer stretch holds as much as the last. */
  private void refuseIfEndless(String what, DoubleUnaryOperator function, double age) {
    double near = Math.max(1e-100, 1e5 * Math.ulp(age));
    for (int side = age == 0 ? 1 : -1; side <= 1; side += 2) {
      double far = Math.abs(function.applyAsDouble(age + side * 1e4 * near));
      if (far > 0 && Math.abs(function.applyAsDouble(age + side * near)) > 0.9e4 * far) {
        throw new BadInputException(
            "The "
                + what
                + " of "
                + Names.quote(cohorts.vitals.name)
                + " grows so fast "
                + RateWatch.where(age, cohorts.step.start)
                + " that its sum over the ages is infinite. Keep it finite there, as in 1 / (age + 0.01).");
      }
    }
  }

  private void note(double error, double age) {
    estimate.notePole(error, Names.quote(cohorts.vitals.name), age, cohorts.step.start);
  }
}
