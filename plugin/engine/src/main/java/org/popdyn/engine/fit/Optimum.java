package org.popdyn.engine.fit;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Normal;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.fit.data.Method;

/** The estimates, to the full accuracy, and what the curvature there says of their errors. */
final class Optimum {
  final Problem problem;
  final Point point;

  /** Why the search did not converge, as the end of a sentence; null if it did. */
  final @Nullable String failure;

  /** The estimates that lie on a bound, or where the model stops running. */
  final BitSet bound;

  final Slopes slopes;
  final Curvature curvature;

  /** Zero for an estimate without an effect, and NaN if no observation is left to tell. */
  final double[][] covariance;

  /** The number of estimates that the data fix. */
  final int rank;

  /** The estimates that have no standard error, because the data do not fix them. */
  final BitSet unfixed = new BitSet();

  /** So many standard errors reach the end of an interval. */
  final double quantile;

  Optimum(Problem unpaced, double[] near, Method method, Monitor monitor) {
    Effort fine = unpaced.fine();
    Point start;
    try {
      problem = unpaced.pacedBy(near, fine, monitor);
      start = problem.at(near, fine, monitor);
    } catch (BadInputException | RunFailedException e) {
      throw new RunFailedException(
          "The search ended at values with which the model cannot be solved to the full accuracy ("
              + Wording.values(unpaced.slots, near)
              + "). "
              + e.getMessage()
              + " Set bounds that keep the search away from there, or loosen the tolerance.");
    }
    Descent.End end = Descent.nearby(problem, start, fine, -1, null, method.iterations(), monitor);
    point = end.point();
    failure = end.problem();
    bound = (BitSet) end.pressed().clone();
    slopes =
        end.slopes() != null
            ? end.slopes()
            : new Slopes(problem, point, new BitSet(), null, fine, monitor);
    curvature = new Curvature(slopes, j -> true, true);
    rank = curvature.rank() + (int) problem.slots.stream().filter(Slot::whole).count();
    covariance = curvature.inverse();
    for (int j = 0; j < covariance.length; j++) {
      unfixed.set(j, !(slopes.information[j][j] > 0));
      Slot slot = problem.slots.get(j);
      if (!slot.whole()
          && (point.values()[j] == slot.lower() || point.values()[j] == slot.upper())) {
        bound.set(j);
      }
      double[] row = covariance[j];
      Arrays.setAll(row, k -> row[k] * inflation());
    }
    curvature.confounded().forEach(set -> set.forEach(unfixed::set));
    double chance = (1 + method.level()) / 2;
    quantile =
        !estimatesScatter()
            ? Normal.quantile(chance)
            : freedom() > 0
                ? new TDistribution(null, freedom(), 1e-12).inverseCumulativeProbability(chance)
                : Double.NaN;
  }

  /** The degrees of freedom of the residuals. */
  int freedom() {
    return problem.size() - rank;
  }

  boolean estimatesScatter() {
    return problem.likelihood.nuisances() > 0;
  }

  /** The factor by which the scatter round a fitted curve understates the true one. */
  double inflation() {
    return !estimatesScatter()
        ? 1
        : freedom() > 0 ? (double) problem.size() / freedom() : Double.NaN;
  }

  /** The variance or 1 / k of a variable's observations of weight 1, for the degrees of freedom. */
  double scatter(int variable) {
    return point.score().scatter()[problem.likelihood.classOfVariable(variable)] * inflation();
  }

  /** NaN if there is none. */
  double standardError(int j) {
    return unfixed.get(j) ? Double.NaN : Math.sqrt(covariance[j][j]);
  }

  double correlation(int j, int k) {
    return Math.max(-1, Math.min(1, covariance[j][k] / standardError(j) / standardError(k)));
  }

  /**
   * The rise in -2 log likelihood at the end of an interval. With estimated scatter it is that of
   * the t test, which is exact for a linear model.
   */
  double threshold() {
    return estimatesScatter()
        ? problem.size() * Math.log1p(quantile * quantile / freedom())
        : quantile * quantile;
  }
}
