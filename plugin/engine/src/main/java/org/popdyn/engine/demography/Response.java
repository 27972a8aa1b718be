package org.popdyn.engine.demography;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A difference in lambda, or its variance, laid at the door of each cell or parameter: a life table
 * response experiment (Caswell 2001, chapter 10). Arrays are by axis.
 *
 * @param lambda of the treatment; in the random design, of the mean
 * @param observed the difference from the reference, or the variance
 * @param changes the differences along each axis, or their variances
 * @param sensitivities halfway between treatment and reference, or at the mean
 * @param contributions NaN where something changed and lambda has no sensitivity to it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
public record Response(
    double lambda,
    double observed,
    double[] changes,
    double[] sensitivities,
    double[] contributions) {

  /** The mean of some points against that of others. */
  public static Response fixed(Coordinates space, List<Integer> treated, List<Integer> reference) {
    double[] a = space.mean(treated);
    double[] b = space.mean(reference);
    double[] changes = byAxis(space, axis -> a[axis] - b[axis]);
    double[] slopes =
        space.lambda().apply(byAxis(space, axis -> b[axis] + changes[axis] / 2)).sensitivities();
    double lambda = space.lambda().apply(a).lambda();
    return new Response(
        lambda,
        lambda - space.lambda().apply(b).lambda(),
        changes,
        slopes,
        byAxis(space, axis -> changes[axis] == 0 ? 0 : changes[axis] * slopes[axis]));
  }

  /** What is left of this response once another's is taken off, as an interaction is. */
  public Response without(Response other) {
    return new Response(
        lambda,
        observed - other.observed,
        minus(changes, other.changes),
        sensitivities,
        minus(contributions, other.contributions));
  }

  /**
   * The variance among all points. An axis contributes its own variance and half of each of its
   * covariances (Horvitz, Schemske and Caswell 1997).
   */
  public static Response random(Coordinates space) {
    List<double[]> deviations = deviations(space);
    Coordinates.Slope centre = space.lambda().apply(space.mean(all(space)));
    double[] slopes = centre.sensitivities();
    double[] variances = new double[slopes.length];
    double[] contributions = new double[slopes.length];
    int freedom = deviations.size() - 1;
    for (double[] deviation : deviations) {
      double effect = Vectors.weighted(deviation, slopes);
      for (int axis = 0; axis < slopes.length; axis++) {
        variances[axis] += deviation[axis] * deviation[axis] / freedom;
        contributions[axis] +=
            deviation[axis] == 0 ? 0 : slopes[axis] * deviation[axis] * effect / freedom;
      }
    }
    double[] lambdas =
        space.points().stream()
            .mapToDouble(point -> space.lambda().apply(point).lambda())
            .toArray();
    double mean = Vectors.sum(lambdas) / lambdas.length;
    double variance = Arrays.stream(lambdas).map(x -> (x - mean) * (x - mean)).sum() / freedom;
    return new Response(centre.lambda(), variance, variances, slopes, contributions);
  }

  /** Takes each pair of axes once. */
  public interface PairVisitor {
    void visit(int first, int second, double covariance, double contribution);
  }

  /** For the random design, visits the pairs of axes that vary. Their contributions sum to all. */
  public void forEachPair(Coordinates space, PairVisitor visitor) {
    List<double[]> deviations = deviations(space);
    int[] varying = IntStream.range(0, changes.length).filter(axis -> changes[axis] > 0).toArray();
    for (int i = 0; i < varying.length; i++) {
      for (int j = i; j < varying.length; j++) {
        double covariance = 0;
        for (double[] deviation : deviations) {
          covariance += deviation[varying[i]] * deviation[varying[j]] / (deviations.size() - 1);
        }
        double once = covariance * sensitivities[varying[i]] * sensitivities[varying[j]];
        visitor.visit(varying[i], varying[j], covariance, i == j ? once : 2 * once);
      }
    }
  }

  /** The sum of the contributions: the observed value, to first order. */
  public double explained() {
    return Vectors.sum(contributions);
  }

  private static List<Integer> all(Coordinates space) {
    return IntStream.range(0, space.points().size()).boxed().toList();
  }

  private static List<double[]> deviations(Coordinates space) {
    double[] mean = space.mean(all(space));
    return space.points().stream().map(point -> minus(point, mean)).toList();
  }

  private static double[] byAxis(Coordinates space, IntToDoubleFunction value) {
    return IntStream.range(0, space.axes().size()).mapToDouble(value).toArray();
  }

  private static double[] minus(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(axis -> a[axis] - b[axis]).toArray();
  }
}
