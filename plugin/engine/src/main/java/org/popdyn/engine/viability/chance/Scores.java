package org.popdyn.engine.viability.chance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.parallel.RandomStream;

/**
 * Standard normal scores for the drawn parameters, year after year. Each follows its own
 * first-order autoregression, and they have the given correlations in every year, also the first.
 */
public final class Scores {
  private static final double SINGULAR = 1e-10;

  private final List<Noise> noises;
  private final double[][] correlations;

  /** Lower triangular factors: of the correlations, and of the covariances of what a year adds. */
  private final double[][] factor;

  private final double[][] innovation;

  /**
   * Scores with these correlations, which are symmetric with 1 on the diagonal.
   *
   * @throws BadInputException naming the parameters that cannot be so correlated
   */
  public Scores(List<Noise> noises, double[][] correlations) {
    this.noises = List.copyOf(noises);
    this.correlations = Vectors.copy(correlations);
    factor =
        factorOrRefuse(
            correlations,
            "The correlations of %s are not positive definite: no variables can have them all at"
                + " once. Weaken them. Parameters that should move exactly together can be defined"
                + " by one that is drawn.");
    double[][] fresh = new double[noises.size()][noises.size()];
    for (int i = 0; i < fresh.length; i++) {
      for (int j = 0; j < fresh.length; j++) {
        fresh[i][j] =
            correlations[i][j]
                * (1 - noises.get(i).autocorrelation() * noises.get(j).autocorrelation());
      }
    }
    innovation =
        factorOrRefuse(
            fresh,
            "The correlations of %s are too strong for autocorrelations that differ so much."
                + " Weaken the correlations, or make the autocorrelations more alike.");
  }

  /** These scores, and after them those of further parameters that are independent of all. */
  public Scores and(List<Noise> more) {
    double[][] wider = Vectors.identity(noises.size() + more.size());
    for (int i = 0; i < noises.size(); i++) {
      System.arraycopy(correlations[i], 0, wider[i], 0, noises.size());
    }
    return new Scores(Stream.concat(noises.stream(), more.stream()).toList(), wider);
  }

  public List<Noise> noises() {
    return noises;
  }

  public double correlation(int one, int other) {
    return correlations[one][other];
  }

  /** How much of an independent standard normal source is in a parameter's score. */
  public double loading(int noise, int source) {
    return source > noise ? 0 : factor[noise][source];
  }

  /** Fills a row of years for each parameter. */
  void draw(RandomStream random, double[][] scores) {
    double[] fresh = new double[scores.length];
    for (int year = 0; year < scores[0].length; year++) {
      double[][] weights = year == 0 ? factor : innovation;
      for (int i = 0; i < fresh.length; i++) {
        fresh[i] = random.nextGaussian();
        double score = year == 0 ? 0 : noises.get(i).autocorrelation() * scores[i][year - 1];
        for (int j = 0; j <= i; j++) {
          score += weights[i][j] * fresh[j];
        }
        scores[i][year] = score;
      }
    }
  }

  /** A refusal names a set from which no parameter can be left out without curing it. */
  private double[][] factorOrRefuse(double[][] matrix, String refusal) {
    List<Integer> guilty = new ArrayList<>(IntStream.range(0, matrix.length).boxed().toList());
    double[][] lower = cholesky(matrix, guilty);
    if (lower != null) {
      return lower;
    }
    for (int i = matrix.length - 1; i >= 0; i--) {
      guilty.remove(i);
      if (cholesky(matrix, guilty) != null) {
        guilty.add(i, i);
      }
    }
    throw new BadInputException(
        refusal.formatted(
            Names.list(guilty.stream().map(i -> noises.get(i).parameter()).toList())));
  }

  private static double @Nullable [][] cholesky(double[][] matrix, List<Integer> kept) {
    int[] places = kept.stream().mapToInt(i -> i).toArray();
    if (places.length == 0) {
      return new double[0][];
    }
    try {
      RealMatrix part = MatrixUtils.createRealMatrix(matrix).getSubMatrix(places, places);
      return new CholeskyDecomposition(part, SINGULAR, SINGULAR).getL().getData();
    } catch (NonPositiveDefiniteMatrixException e) {
      return null;
    }
  }

  @Override
  public String toString() {
    return noises + Arrays.deepToString(correlations);
  }
}
