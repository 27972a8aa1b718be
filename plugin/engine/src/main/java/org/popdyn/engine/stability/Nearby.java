package org.popdyn.engine.stability;

import java.util.Arrays;
import java.util.Optional;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;

/** The equilibrium near a point, whose unknowns may have either sign. */
public final class Nearby implements Descent.Chart {
  private static final int MOST_STEPS = 25;

  /** What is left of an unknown, as a share of its unit, when Newton's method takes it to 0. */
  private static final double NIL = 1e-11;

  /** A solution may be this many times its noise off, as it is only known to eleven digits. */
  private static final double ROOM = 1e5;

  private final Balance balance;
  private final Parameters p;
  private final double[] units;
  private final int[] places;

  private Nearby(Balance balance, Parameters p, double[] units) {
    this.balance = balance;
    this.p = p;
    this.units = units;
    places = Points.support(units);
  }

  /**
   * The one that Newton's method reaches, if any.
   *
   * @param units a large change of each unknown; 0 for one that is to be 0
   */
  public static Optional<double[]> find(
      Balance balance, Parameters p, double[] guess, double[] units, Runnable pulse) {
    Nearby chart = new Nearby(balance, p, units);
    double[] start = Arrays.stream(chart.places).mapToDouble(i -> guess[i] / units[i]).toArray();
    return (start.length == 0 ? Optional.of(start) : Descent.solve(chart, start, MOST_STEPS, pulse))
        .map(u -> chart.point(Arrays.stream(u).map(v -> Math.abs(v) < NIL ? 0 : v).toArray()))
        .filter(chart::keepsItsZeros);
  }

  private boolean keepsItsZeros(double[] x) {
    if (places.length == x.length) {
      return true;
    }
    double[] residual = balance.residual(x, p);
    double[] noise = balance.noise(x, p);
    for (int i = 0; i < x.length; i++) {
      if (units[i] == 0 && Math.abs(residual[i]) > ROOM * noise[i]) {
        return false;
      }
    }
    return true;
  }

  private double[] point(double[] u) {
    return Points.of(u, units, places);
  }

  @Override
  public double[] residual(double[] u) {
    double[] whole = balance.residual(point(u), p);
    return Arrays.stream(places).mapToDouble(i -> whole[i] / units[i]).toArray();
  }

  @Override
  public double[][] jacobian(double[] u) {
    return Points.relative(balance.jacobian(point(u), p), units, places);
  }

  @Override
  public boolean isSolved(double[] u) {
    return Points.balances(balance, p, point(u));
  }
}
