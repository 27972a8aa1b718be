package org.popdyn.engine.stability;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;

/** A solution of a {@link Balance}. */
public final class Equilibrium {
  /** Rounding leaves even a fourfold solution as many digits. */
  private static final double VAGUEST = 1e-4;

  private final double[] x;
  private final Kind kind;
  private final boolean isolated;
  private final double[] drift;

  private Equilibrium(double[] x, Kind kind, boolean isolated, double[] drift) {
    this.x = x;
    this.kind = kind;
    this.isolated = isolated;
    this.drift = drift;
  }

  /** That at a point which solves the balance, taken to be the only one nearby. */
  public static Equilibrium at(Balance balance, Parameters p, double[] x) {
    int[] support = Points.support(x);
    double[] drift = new double[x.length];
    if (support.length > 0) {
      Function<double[], double[]> solver =
          Descent.solver(Points.relative(balance.jacobian(x, p), x, support), false);
      double[] noise = balance.noise(x, p);
      Random signs = new Random(0);
      double largest = -1;
      for (int trial = 0; trial < 3; trial++) {
        boolean alike = trial == 0;
        double[] shift =
            solver.apply(
                Arrays.stream(support)
                    .mapToDouble(i -> (alike || signs.nextBoolean() ? 1 : -1) * noise[i] / x[i])
                    .toArray());
        double length = Vectors.largest(shift);
        if (!(length <= largest) && largest < VAGUEST) {
          largest = Double.isFinite(length) ? length : VAGUEST;
          for (int k = 0; k < support.length; k++) {
            drift[support[k]] =
                Double.isFinite(length) ? shift[k] * Math.min(1, VAGUEST / length) : VAGUEST;
          }
        }
      }
    }
    return new Equilibrium(x.clone(), Kind.of(balance, x), true, drift);
  }

  Equilibrium onLine() {
    return new Equilibrium(x, kind, false, new double[x.length]);
  }

  /** The unknowns. */
  public double[] x() {
    return x.clone();
  }

  public Kind kind() {
    return kind;
  }

  /** False if it is one of a line or surface of equilibria. */
  public boolean isolated() {
    return isolated;
  }

  /** The share by which rounding may have moved it. */
  double vagueness() {
    return Vectors.largest(drift);
  }

  /**
   * The point without the amounts that are tiny and have no digits. Below 1e-16, a rate such as 1 -
   * exp(-y) is all rounding, and any y seems to balance it.
   */
  double[] withoutNoise(double[] units) {
    return IntStream.range(0, x.length)
        .mapToDouble(
            i -> Math.abs(drift[i]) > VAGUEST / 2 && Math.abs(x[i]) < 1e-9 * units[i] ? 0 : x[i])
        .toArray();
  }

  /** Where rounding might as well have put it. */
  double[] drifted() {
    return IntStream.range(0, x.length).mapToDouble(i -> x[i] * (1 + drift[i])).toArray();
  }
}
