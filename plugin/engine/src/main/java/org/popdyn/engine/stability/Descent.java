package org.popdyn.engine.stability;

import java.util.Optional;
import java.util.function.Function;
import org.popdyn.engine.DenseSolver;
import org.popdyn.engine.Vectors;

/**
 * Newton's method, damped by the natural monotonicity test (Deuflhard 2004, Newton Methods for
 * Nonlinear Problems, section 3.3), for coordinates in which 1 is a large step.
 */
final class Descent {
  private static final double ARRIVED = 1e-11;
  private static final double NEAR = 1e-6;
  private static final double LONGEST = 5;
  private static final int MOST_HALVINGS = 7;
  private static final double RIDGE = 1e-13;

  /** Equations in such coordinates. */
  interface Chart {
    /** NaN where the search should not go. */
    double[] residual(double[] u);

    /** At the point of the last residual. */
    double[][] jacobian(double[] u);

    /** Whether the residual is only noise, so that no step can improve on it. */
    boolean isSolved(double[] u);

    /** How much of a step of this length to try. In logarithms, a long one overshoots. */
    default double share(double length) {
      return length <= 1 ? 1 : Math.min(LONGEST, 1 + Math.log(length)) / length;
    }
  }

  private Descent() {}

  /** The solution that a start leads to, if any. */
  static Optional<double[]> solve(Chart chart, double[] start, int steps, Runnable pulse) {
    double[] u = start;
    double[] residual = chart.residual(u);
    double last = Double.POSITIVE_INFINITY;
    for (int i = 0; i < steps && Double.isFinite(Vectors.largest(residual)); i++) {
      pulse.run();
      Function<double[], double[]> solver = solver(chart.jacobian(u), true);
      double[] step = solver.apply(residual);
      double length = Vectors.largest(step);
      if (length < ARRIVED || ((i == 0 || !(length < last / 10)) && chart.isSolved(u))) {
        return Optional.of(length < NEAR ? Vectors.sum(u, -1, step) : u);
      }
      if (!Double.isFinite(length)) {
        break;
      }
      last = length;
      double share = chart.share(length);
      for (int halvings = 0; ; halvings++, share /= 2) {
        if (halvings > MOST_HALVINGS) {
          return chart.isSolved(u) ? Optional.of(u) : Optional.empty();
        }
        residual = chart.residual(Vectors.sum(u, -share, step));
        if (Vectors.largest(solver.apply(residual)) <= length * (1 + 1e-9 - share / 8)) {
          u = Vectors.sum(u, -share, step);
          break;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Solves systems with a matrix, which is used up.
   *
   * @param forgiving whether a singular matrix gives the shortest of the best steps, and not NaN
   */
  static Function<double[], double[]> solver(double[][] matrix, boolean forgiving) {
    int size = matrix.length;
    double[] weights = new double[size];
    for (int row = 0; row < size; row++) {
      double largest = Vectors.largest(matrix[row]);
      weights[row] = largest > 0 ? 1 / largest : 1;
      for (int column = 0; column < size; column++) {
        matrix[row][column] *= weights[row];
      }
    }
    DenseSolver plain = new DenseSolver(Vectors.copy(matrix));
    boolean singular = forgiving && plain.sign() == 0;
    DenseSolver used = singular ? new DenseSolver(normal(matrix)) : plain;
    return given -> {
      double[] right = new double[size];
      for (int row = 0; row < size; row++) {
        for (int column = singular ? 0 : row; column < (singular ? size : row + 1); column++) {
          right[column] += (singular ? matrix[row][column] : 1) * weights[row] * given[row];
        }
      }
      used.solve(right);
      return right;
    };
  }

  private static double[][] normal(double[][] matrix) {
    double[][] normal = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      normal[i][i] = RIDGE;
      for (double[] row : matrix) {
        for (int j = 0; row[i] != 0 && j < row.length; j++) {
          normal[i][j] += row[i] * row[j];
        }
      }
    }
    return normal;
  }
}
