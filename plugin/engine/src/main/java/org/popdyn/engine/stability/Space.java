package org.popdyn.engine.stability;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;

/**
 * All unknowns in plain coordinates, for equilibria that no face holds: a state may be 0 by chance,
 * and a weighted size negative. With a border, they are also confined to a plane.
 */
final class Space implements Descent.Chart {
  private static final int MOST_STEPS = 80;

  /** What Newton's method leaves of a 0, as a share of the unit. */
  private static final double LEFT_OVER = 1e-10;

  private final Balance balance;
  private final Parameters p;
  private final double[] units;
  private final int[] places;
  private final Runnable pulse;
  private @Nullable Border border;

  /** The plane normal . u = level, on which the residual may be any multiple of a slack. */
  @SuppressWarnings("ArrayRecordComponent") // Borders are never compared.
  private record Border(double[] slack, double[] normal, double level) {}

  /** The unknowns that are not at these places are 0. */
  Space(Balance balance, Parameters p, double[] units, int[] places, Runnable pulse) {
    this.balance = balance;
    this.p = p;
    this.units = units;
    this.places = places;
    this.pulse = pulse;
  }

  /** The solution that a point leads to, with what is nearly 0 made 0 if that solves as well. */
  Optional<double[]> solve(double[] x) {
    return Descent.solve(this, coordinates(x), MOST_STEPS, pulse)
        .map(
            u -> {
              double[] cleared =
                  point(
                      Arrays.stream(u)
                          .map(value -> Math.abs(value) < LEFT_OVER ? 0 : value)
                          .toArray());
              return Points.balances(balance, p, cleared) ? cleared : point(u);
            });
  }

  /** The solution on a plane, from a point near it; the vectors are in coordinates. */
  Optional<double[]> solveOn(double[] slack, double[] normal, double[] through, double[] x) {
    border = new Border(slack, normal, dot(normal, coordinates(through)));
    Optional<double[]> found =
        Descent.solve(this, Arrays.copyOf(coordinates(x), places.length + 1), MOST_STEPS, pulse);
    border = null;
    return found.map(this::point).filter(point -> Points.balances(balance, p, point));
  }

  private static double dot(double[] normal, double[] u) {
    return IntStream.range(0, normal.length).mapToDouble(k -> normal[k] * u[k]).sum();
  }

  private double[] coordinates(double[] x) {
    return Arrays.stream(places).mapToDouble(i -> x[i] / units[i]).toArray();
  }

  double[] point(double[] u) {
    return Points.of(u, units, places);
  }

  @Override
  public double[] residual(double[] u) {
    double[] whole = balance.residual(point(u), p);
    double[] residual = new double[u.length];
    for (int k = 0; k < places.length; k++) {
      residual[k] =
          whole[places[k]] / units[places[k]]
              + (border == null ? 0 : u[places.length] * border.slack[k]);
    }
    if (border != null) {
      residual[places.length] = dot(border.normal, u) - border.level;
    }
    return residual;
  }

  @Override
  public double[][] jacobian(double[] u) {
    double[][] plain = Points.relative(balance.jacobian(point(u), p), units, places);
    if (border == null) {
      return plain;
    }
    double[][] matrix = new double[u.length][];
    for (int row = 0; row < places.length; row++) {
      matrix[row] = Arrays.copyOf(plain[row], u.length);
      matrix[row][places.length] = border.slack[row];
    }
    matrix[places.length] = Arrays.copyOf(border.normal, u.length);
    return matrix;
  }

  @Override
  public double share(double length) {
    return 1;
  }

  @Override
  public boolean isSolved(double[] u) {
    return (border == null || Math.abs(dot(border.normal, u) - border.level) < LEFT_OVER)
        && Points.balances(balance, p, point(u));
  }
}
