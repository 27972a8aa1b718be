package org.popdyn.engine.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.roots.Roots;

/** Keeps each true equilibrium once, and tells the points of a line from single ones. */
final class Findings {
  /** Where rounding leaves an equilibrium this vague, others may lie next to it. */
  private static final double VAGUE = 1e-9;

  private static final double SAME = 1e-8;

  /** How far along a line another equilibrium is looked for. */
  private static final double ALONG = 0.05;

  /**
   * At a threshold, rates are lost in rounding towards the size 0 or infinity, as if on a line. A
   * true line also passes within this factor of the units.
   */
  private static final double MODERATE = 1e3;

  private final Balance balance;
  private final Parameters p;
  private final double[] units;
  private final Runnable pulse;
  private final List<Equilibrium> all = new ArrayList<>();
  private final Map<Equilibrium, Integer> hits = new HashMap<>();

  Findings(Balance balance, Parameters p, double[] units, Runnable pulse) {
    this.balance = balance;
    this.p = p;
    this.units = units;
    this.pulse = pulse;
  }

  List<Equilibrium> all() {
    return all;
  }

  /** How often the search has come upon one. */
  int hits(Equilibrium found) {
    return hits.getOrDefault(found, 0);
  }

  /** Takes a point at which a search ended, and says whether it is a non-negative equilibrium. */
  boolean offer(double[] x) {
    if (Arrays.stream(x, 0, balance.amounts()).anyMatch(amount -> amount < 0) || !isSolution(x)) {
      return false;
    }
    if (!meets(x, 0)) {
      Equilibrium found = Equilibrium.at(balance, p, x);
      double[] cleared = found.withoutNoise(units);
      if (!Arrays.equals(cleared, x)) {
        return offer(cleared);
      }
      if (!meets(x, found.vagueness())) {
        (found.vagueness() < VAGUE ? Optional.of(found) : examined(found)).ifPresent(this::keep);
      }
    }
    return true;
  }

  private void keep(Equilibrium found) {
    all.add(found);
    hits.put(found, 1);
  }

  /** The last digits of a point move a steep residual by more than its noise. */
  private boolean isSolution(double[] x) {
    if (Points.balances(balance, p, x)) {
      return true;
    }
    double[] residual = balance.residual(x, p);
    double[][] jacobian = balance.jacobian(x, p);
    double[] noise = balance.noise(x, p);
    for (int row = 0; row < x.length; row++) {
      double[] slopes = jacobian[row];
      double steep =
          Arrays.stream(Points.support(x)).mapToDouble(i -> Math.abs(slopes[i] * x[i])).sum();
      if (!(Math.abs(residual[row]) <= 8 * noise[row] + 1e-13 * steep)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a point is a known equilibrium, or has the zeros of a known line. */
  private boolean meets(double[] x, double vagueness) {
    for (Equilibrium known : all) {
      double[] y = known.x();
      double share =
          known.isolated() ? SAME + 16 * (vagueness + known.vagueness()) : Double.MAX_VALUE;
      if (IntStream.range(0, x.length)
          .allMatch(
              i -> (x[i] == 0) == (y[i] == 0) && Math.abs(x[i] - y[i]) <= share * Math.abs(y[i]))) {
        hits.merge(known, 1, Integer::sum);
        return true;
      }
    }
    return false;
  }

  private Optional<Equilibrium> examined(Equilibrium found) {
    double[] x = found.x();
    int[] places = Points.support(x);
    double[][] matrix = Points.relative(balance.jacobian(x, p), x, places);
    if (!Arrays.stream(matrix).allMatch(row -> Double.isFinite(Vectors.largest(row)))) {
      return Optional.of(found);
    }
    double[] right = nullVector(matrix, false);
    double[] left = nullVector(matrix, true);
    Space space = new Space(balance, p, x, places, pulse);
    boolean line =
        DoubleStream.of(ALONG, -ALONG)
            .mapToObj(
                share ->
                    space.point(Arrays.stream(right).map(element -> 1 + share * element).toArray()))
            .anyMatch(next -> space.solveOn(left, right, next, next).isPresent());
    if (!line) {
      return Optional.of(found);
    }
    if (IntStream.range(0, places.length)
        .filter(k -> Math.abs(right[k]) > 0.5)
        .allMatch(
            k ->
                Math.abs(Math.log(Math.abs(x[places[k]]) / units[places[k]]))
                    > Math.log(MODERATE))) {
      return Optional.empty();
    }
    // Where a sum of the unknowns is conserved, this is the point that the start leads to.
    double[] reached =
        space
            .solveOn(left, left, balance.start(), x)
            .filter(
                y ->
                    IntStream.range(0, x.length)
                        .allMatch(i -> Math.signum(x[i]) == Math.signum(y[i])))
            .orElse(x);
    return Optional.of(Equilibrium.at(balance, p, reached).onLine());
  }

  private double[] nullVector(double[][] matrix, boolean left) {
    double[][] used = new double[matrix.length][matrix.length];
    for (int row = 0; row < used.length; row++) {
      for (int column = 0; column < used.length; column++) {
        used[row][column] = left ? matrix[column][row] : matrix[row][column];
      }
    }
    return Arrays.stream(Roots.vector(Characteristic.ofStep(used), Complex.ZERO, pulse))
        .mapToDouble(Complex::re)
        .toArray();
  }
}
