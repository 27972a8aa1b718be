package org.popdyn.engine.stability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;

/**
 * The equilibria at which certain unknowns are positive and all others 0. In the logarithms of
 * those, and with rates per head, a search can neither leave the face nor fall into extinction, and
 * all sizes from a few eggs to billions are equally near.
 */
final class Face implements Descent.Chart {
  private static final int MOST_STEPS = 70;

  /** No population is e to this power times its start. */
  private static final double FARTHEST = 55;

  private final Balance balance;
  private final Parameters p;
  private final double[] units;
  private final int[] places;
  private final Runnable pulse;

  /**
   * Solutions that repel the search. Farrell, Birkisson and Funke (2015), SIAM J. Sci. Comput.
   * 37:A2026.
   */
  private List<double[]> known = List.of();

  private double[] rates = {};

  Face(Balance balance, Parameters p, double[] units, int[] places, Runnable pulse) {
    this.balance = balance;
    this.p = p;
    this.units = units;
    this.places = places;
    this.pulse = pulse;
  }

  int size() {
    return places.length;
  }

  Runnable pulse() {
    return pulse;
  }

  boolean holds(double[] x) {
    return Arrays.equals(Points.support(x), places)
        && Arrays.stream(x).allMatch(value -> value >= 0);
  }

  double[] point(double[] u) {
    double[] x = new double[units.length];
    for (int k = 0; k < places.length; k++) {
      x[places[k]] = units[places[k]] * Math.exp(u[k]);
    }
    return x;
  }

  double[] coordinates(double[] x) {
    return Arrays.stream(places).mapToDouble(i -> Math.log(x[i] / units[i])).toArray();
  }

  /** The solution that a start leads to, other than some known ones; all in coordinates. */
  Optional<double[]> solve(double[] start, List<double[]> avoided) {
    known = avoided;
    Optional<double[]> found = Descent.solve(this, start, MOST_STEPS, pulse);
    known = List.of();
    return found;
  }

  @Override
  public double[] residual(double[] u) {
    double[] x = point(u);
    double[] whole = balance.residual(x, p);
    double factor =
        Math.abs(Arrays.stream(u, 0, size()).max().orElse(0)) < FARTHEST
            ? repulsion(u, new double[size()])
            : Double.NaN;
    rates = new double[size()];
    Arrays.setAll(rates, k -> whole[places[k]] / x[places[k]]);
    double[] residual = new double[size()];
    Arrays.setAll(residual, k -> factor * rates[k]);
    return residual;
  }

  /** A bound on the rounding of each rate per head. */
  double[] noise(double[] u) {
    double[] x = point(u);
    double[] whole = balance.noise(x, p);
    return Arrays.stream(places).mapToDouble(i -> whole[i] / x[i]).toArray();
  }

  /**
   * A factor with a pole at each known solution. Adds the gradient of its logarithm to an array.
   */
  private double repulsion(double[] u, double[] gradient) {
    double factor = 1;
    for (double[] other : known) {
      double square = 0;
      for (int k = 0; k < other.length; k++) {
        square += (u[k] - other[k]) * (u[k] - other[k]);
      }
      double distance = Math.sqrt(square);
      factor *= 1 + 1 / distance;
      for (int k = 0; k < other.length; k++) {
        gradient[k] -= (u[k] - other[k]) / (square * (1 + distance));
      }
    }
    return factor;
  }

  @Override
  public double[][] jacobian(double[] u) {
    double[] x = point(u);
    double[][] matrix = Points.relative(balance.jacobian(x, p), x, places);
    double[] gradient = new double[size()];
    double factor = repulsion(u, gradient);
    for (int row = 0; row < size(); row++) {
      matrix[row][row] -= rates[row];
      for (int column = 0; !known.isEmpty() && column < size(); column++) {
        matrix[row][column] = factor * (matrix[row][column] + rates[row] * gradient[column]);
      }
    }
    return matrix;
  }

  @Override
  public boolean isSolved(double[] u) {
    return Points.balances(balance, p, point(u));
  }
}
