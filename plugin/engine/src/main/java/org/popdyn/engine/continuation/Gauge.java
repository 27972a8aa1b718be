package org.popdyn.engine.continuation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.DenseSolver;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.roots.Root;
import org.popdyn.engine.roots.Roots;
import org.popdyn.engine.stability.Criteria;

/**
 * A function of the solutions that is 0 on a curve.
 *
 * @param margin for a curve of Jury's, the position of its condition
 */
record Gauge(Change change, int margin) {
  /** The function's value, NaN if it has none, and the root that it is about. */
  record Reading(double value, Complex root) {
    static final Reading NONE = new Reading(Double.NaN, Complex.ZERO);
  }

  /** Reads it at a solution, near one at which the critical root is known. */
  Reading read(Chart chart, double[] y, Complex known) {
    return switch (change) {
      case FOLD -> new Reading(determinant(chart, y), known);
      case FLIP -> new Reading(flip(all(chart, y)), known);
      case JURY -> new Reading(margin(all(chart, y), margin), known);
      case HOPF, NEIMARK_SACKER ->
          Roots.refine(equations(chart, y), known)
              .filter(root -> root.im() > 0)
              .map(
                  root -> new Reading(change == Change.HOPF ? root.re() : root.modulus() - 1, root))
              .orElse(Reading.NONE);
      case TRANSCRITICAL, PITCHFORK ->
          new Spot(chart, y, 3)
              .roots().roots().stream()
                  .min(Comparator.comparingDouble(root -> root.value().minus(known).modulus()))
                  .map(root -> new Reading(root.excess(), root.value()))
                  .orElse(Reading.NONE);
    };
  }

  /** That of one of Jury's conditions; NaN if the roots have too few. */
  static double margin(List<Root> roots, int position) {
    List<Criteria.Condition> conditions = Criteria.of(roots, true).conditions();
    return position < conditions.size() ? conditions.get(position).margin() : Double.NaN;
  }

  private static Characteristic equations(Chart chart, double[] y) {
    return chart.balance.characteristic(chart.point(y), chart.parameters(y));
  }

  private static List<Root> all(Chart chart, double[] y) {
    return Roots.rightmost(equations(chart, y), 0, chart.pulse).roots();
  }

  /** The characteristic polynomial at -1, which stays smooth where two multipliers meet there. */
  private static double flip(List<Root> roots) {
    double product = roots.isEmpty() ? Double.NaN : 1;
    for (Root root : roots) {
      Complex factor = root.value().plus(Complex.ONE);
      product *= root.count() == 1 ? factor.re() : Math.pow(factor.modulus(), 2);
    }
    return product;
  }

  /** That of the Jacobian matrix per head, with rows of a size near 1. */
  private static double determinant(Chart chart, double[] y) {
    double[] x = chart.point(y);
    double[][] jacobian = chart.balance.jacobian(x, chart.parameters(y));
    int[] places = IntStream.range(0, chart.logs()).map(chart::unknown).toArray();
    double[][] matrix = new double[places.length][];
    for (int row = 0; row < places.length; row++) {
      double[] whole = jacobian[places[row]];
      double own = x[places[row]];
      double[] part = Arrays.stream(places).mapToDouble(i -> whole[i] * x[i] / own).toArray();
      // A few rows cannot overflow, and the one row of a single state must keep its zero.
      matrix[row] = places.length > 8 ? Vectors.unit(part) : part;
    }
    return new DenseSolver(matrix).determinant();
  }
}
