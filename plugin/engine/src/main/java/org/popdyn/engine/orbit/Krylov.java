package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.demography.Eigenvalues;

/**
 * Arnoldi's process on a linear map, which solves equations (GMRES) and finds the largest
 * eigenvalues. Both are quick for the map of one period, as it wipes out all but a few
 * disturbances.
 */
public final class Krylov {
  /** Directions that the map shrinks by more than these are left alone, if that will do. */
  private static final double[] DAMPINGS = {1e-5, 1e-7, 1e-9, 1e-13};

  private static final double EXHAUSTED = 1e-14;

  private final UnaryOperator<double[]> map;
  private final List<double[]> basis = new ArrayList<>();

  /** The columns of the Hessenberg matrix. */
  private final List<double[]> columns = new ArrayList<>();

  private final SplittableRandom random = new SplittableRandom(1);

  /** {@code map} gives a new array. The start is not 0. */
  public Krylov(UnaryOperator<double[]> map, double[] start) {
    this.map = map;
    basis.add(Vectors.unit(start));
  }

  /**
   * A solution of map(x) = right. Where the map is singular, as for a family of orbits, it is a
   * short one.
   *
   * @param floor a length of the residual that is rounding
   */
  public static double[] solve(
      UnaryOperator<double[]> map, double[] right, double floor, int most) {
    return solve(map, right, floor, most, DAMPINGS);
  }

  /** The same, but it leaves unsolved whatever only a very long solution would meet. */
  public static double[] solveCautiously(
      UnaryOperator<double[]> map, double[] right, double floor, int most) {
    return solve(map, right, floor, most, Arrays.copyOf(DAMPINGS, 1));
  }

  private static double[] solve(
      UnaryOperator<double[]> map, double[] right, double floor, int most, double[] dampings) {
    double length = Vectors.norm(right);
    double[] solution = new double[right.length];
    if (!(length > floor)) {
      Arrays.fill(solution, Double.isNaN(length) ? length : 0);
      return solution;
    }
    Krylov process = new Krylov(map, right);
    // The vector that the Hessenberg matrix sends to 0 from the left gives the least residual.
    double[] left = new double[most + 1];
    left[0] = 1;
    double square = 1;
    while (process.size() < Math.min(most, right.length)
        && length / Math.sqrt(square) > Math.max(floor, 1e-8 * length)) {
      process.extend();
      int last = process.size();
      double[] column = process.columns.get(last - 1);
      if (column[last] == 0) {
        break;
      }
      left[last] = -Vectors.dot(column, left) / column[last];
      square += left[last] * left[last];
    }
    double[] weights = process.leastSquares(length, Math.max(2 * floor, 1e-4 * length), dampings);
    for (int i = 0; i < weights.length; i++) {
      Vectors.add(solution, weights[i], process.basis.get(i));
    }
    return solution;
  }

  public int size() {
    return columns.size();
  }

  /** Adds a vector to the basis. After an invariant space it goes on with a random one. */
  public void extend() {
    double[] next = map.apply(basis.get(basis.size() - 1));
    double before = Vectors.norm(next);
    double[] column = Vectors.orthogonalise(next, basis);
    double rest = Vectors.norm(next);
    if (rest <= EXHAUSTED * before) {
      Arrays.setAll(next, i -> random.nextDouble(-1, 1));
      Vectors.orthogonalise(next, basis);
      rest = 0;
    }
    column = Arrays.copyOf(column, basis.size() + 1);
    column[basis.size()] = rest;
    columns.add(column);
    basis.add(Vectors.unit(next));
  }

  /** The estimates of the eigenvalues so far; none if the map is undefined. */
  public List<Complex> eigenvalues(Runnable pulse) {
    double[][] matrix = new double[size()][size()];
    for (int j = 0; j < size(); j++) {
      for (int i = 0; i < Math.min(size(), j + 2); i++) {
        matrix[i][j] = columns.get(j)[i];
      }
    }
    return Vectors.isFinite(matrix) ? Eigenvalues.of(matrix, pulse) : List.of();
  }

  /** Tikhonov's regularisation, no weaker than is needed to bring the residual below a length. */
  private double[] leastSquares(double length, double enough, double[] dampings) {
    int size = size();
    double[] weights = new double[size];
    for (double damping : dampings) {
      double[][] matrix = new double[size + 1][2 * size + 1];
      for (int j = 0; j < size; j++) {
        System.arraycopy(columns.get(j), 0, matrix[j], 0, j + 2);
        matrix[j][size + 1 + j] = damping;
      }
      matrix[size][0] = length;
      double[][] upper = Vectors.factorise(matrix);
      double[] residual = new double[size + 1];
      residual[0] = length;
      for (int i = size - 1; i >= 0; i--) {
        double sum = upper[size][i];
        for (int j = i + 1; j < size; j++) {
          sum -= upper[j][i] * weights[j];
        }
        weights[i] = sum / upper[i][i];
        Vectors.add(residual, -weights[i], columns.get(i));
      }
      if (Vectors.norm(residual) <= enough) {
        break;
      }
    }
    return weights;
  }
}
