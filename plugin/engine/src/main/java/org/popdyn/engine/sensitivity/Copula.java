package org.popdyn.engine.sensitivity;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.popdyn.engine.Normal;
import org.popdyn.engine.Vectors;

/**
 * The dependence of some parameters, as the correlations of their normal scores. It gives the
 * conditional samples of Kucherenko, Tarantola and Annoni (2012), Computer Physics Communications
 * 183:937.
 */
public final class Copula {
  /** Keeps the matrix positive definite where a fit cannot tell two parameters apart. */
  private static final double RIDGE = 1e-9;

  private final RealMatrix correlation;
  private final RealMatrix root;
  private final RealMatrix precision;

  /** That of joint draws, with an array for each parameter. */
  Copula(List<double[]> draws) {
    double[][] scores = draws.stream().map(Copula::scoresOf).toArray(double[][]::new);
    correlation =
        new PearsonsCorrelation()
            .computeCorrelationMatrix(Vectors.transposed(scores))
            .scalarMultiply(1 - RIDGE)
            .add(MatrixUtils.createRealIdentityMatrix(scores.length).scalarMultiply(RIDGE));
    CholeskyDecomposition parts = new CholeskyDecomposition(correlation, 1e-12, RIDGE / 100);
    root = parts.getL();
    precision = parts.getSolver().getInverse();
  }

  private static double[] scoresOf(double[] draws) {
    return Arrays.stream(new NaturalRanking().rank(draws))
        .map(rank -> Normal.quantile((rank - 0.5) / draws.length))
        .toArray();
  }

  /** The correlation of the largest size, without its sign. */
  public double strongest() {
    return Arrays.stream(
            correlation
                .subtract(MatrixUtils.createRealIdentityMatrix(correlation.getRowDimension()))
                .getData())
        .mapToDouble(Vectors::largest)
        .max()
        .orElse(0);
  }

  /** Correlated scores from independent shares. */
  double[] scores(double[] shares) {
    return root.operate(Arrays.stream(shares).map(Normal::quantile).toArray());
  }

  static double[] shares(double[] scores) {
    return Arrays.stream(scores).map(Normal::chanceBelow).toArray();
  }

  /** The first point with one score of the second, and the others moved along with it. */
  double[] sharing(double[] first, double[] second, int index) {
    return Vectors.sum(first, second[index] - first[index], correlation.getColumn(index));
  }

  /** The first point with one score drawn anew given the others, by the chance of the second. */
  double[] redrawn(double[] first, double[] second, int index) {
    double[] row = precision.getRow(index);
    double[] point = first.clone();
    point[index] += (Vectors.dot(row, second) - Vectors.dot(row, first)) / row[index];
    return point;
  }
}
