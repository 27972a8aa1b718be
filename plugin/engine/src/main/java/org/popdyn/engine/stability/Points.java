package org.popdyn.engine.stability;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;

/** Small operations on the points of a balance. */
final class Points {
  /** Bounds on rounding are of first order, and so get some room. */
  private static final double ROOM = 4;

  private Points() {}

  /** The places that are not 0. */
  static int[] support(double[] x) {
    return IntStream.range(0, x.length).filter(i -> x[i] != 0).toArray();
  }

  /** The point with these multiples of the units at some places, and 0 at all others. */
  static double[] of(double[] multiples, double[] units, int[] places) {
    double[] x = new double[units.length];
    for (int k = 0; k < places.length; k++) {
      x[places[k]] = units[places[k]] * multiples[k];
    }
    return x;
  }

  /** The part of a Jacobian matrix at some places, for changes in these units. */
  static double[][] relative(double[][] jacobian, double[] units, int[] places) {
    double[][] part = new double[places.length][places.length];
    for (int row = 0; row < places.length; row++) {
      double[] whole = jacobian[places[row]];
      double inverse = 1 / units[places[row]];
      for (int column = 0; column < places.length; column++) {
        part[row][column] = whole[places[column]] * units[places[column]] * inverse;
      }
    }
    return part;
  }

  /** Whether the residual at a point is no more than its noise. */
  static boolean balances(Balance balance, Parameters p, double[] x) {
    double[] residual = balance.residual(x, p);
    double[] noise = balance.noise(x, p);
    return IntStream.range(0, x.length)
        .allMatch(i -> Math.abs(residual[i]) <= ROOM * noise[i] && Double.isFinite(residual[i]));
  }

  /** A typical size of each unknown: its start, or for want of one that of the others. */
  static double[] units(Balance balance) {
    double[] start = balance.start();
    DoublePredicate usable = value -> Math.abs(value) > 1e-20 && Math.abs(value) < 1e20;
    double usual =
        Math.exp(
            Arrays.stream(start)
                .filter(usable)
                .map(value -> Math.log(Math.abs(value)))
                .average()
                .orElse(0));
    return Arrays.stream(start)
        .map(value -> usable.test(value) ? Math.abs(value) : usual)
        .toArray();
  }
}
