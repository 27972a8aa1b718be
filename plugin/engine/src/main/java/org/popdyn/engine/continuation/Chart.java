package org.popdyn.engine.continuation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.DenseSolver;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;

/**
 * Coordinates for the equilibria at which certain unknowns are not 0: the logarithms of those, and
 * then the places of the parameters in their ranges. With rates per head, a branch can then neither
 * turn negative nor slip onto extinction, and needs no scale. One that dies out becomes a straight
 * line, along which the parameter settles on the threshold.
 */
final class Chart {
  private static final int MOST_STEPS = 12;

  /** After a step of Newton's method this short, the next would be lost in rounding. */
  private static final double SOLVED = 1e-9;

  /** Steps that no longer shrink may be this long, if the residual is all rounding. */
  private static final double STALLED = 1e-5;

  /** A factor of e in all unknowns is as long as this share of a range. */
  private static final double FOLD = 0.25;

  final Balance balance;
  final List<Range> ranges;
  final Runnable pulse;

  /** The length of a factor of e in one unknown. */
  final double weight;

  private final Parameters base;
  private final int[] places;
  private final double[] signs;

  /** The chart of the unknowns that are not 0 at a point. */
  Chart(Balance balance, Parameters base, List<Range> ranges, double[] x, Runnable pulse) {
    this.balance = balance;
    this.base = base;
    this.ranges = ranges;
    this.pulse = pulse;
    signs = Arrays.stream(x).map(value -> Math.signum(value) + 0.0).toArray();
    places = IntStream.range(0, x.length).filter(i -> x[i] != 0).toArray();
    weight = FOLD / Math.sqrt(Math.max(1, places.length));
  }

  /** The number of logarithms, and so the position of the first parameter. */
  int logs() {
    return places.length;
  }

  /** The unknown to which a logarithm belongs. */
  int unknown(int log) {
    return places[log];
  }

  boolean holds(double[] x) {
    return x.length == signs.length
        && IntStream.range(0, x.length).allMatch(i -> Math.signum(x[i]) == signs[i]);
  }

  double[] coordinates(double[] x, double... parameterPlaces) {
    double[] y = new double[logs() + ranges.size()];
    Arrays.setAll(
        y,
        k -> k < logs() ? weight * Math.log(Math.abs(x[places[k]])) : parameterPlaces[k - logs()]);
    return y;
  }

  double[] point(double[] y) {
    double[] x = new double[signs.length];
    for (int k = 0; k < logs(); k++) {
      x[places[k]] = signs[places[k]] * Math.exp(y[k] / weight);
    }
    return x;
  }

  /** The place of the first parameter. */
  double place(double[] y) {
    return y[logs()];
  }

  Parameters parameters(double[] y) {
    Parameters p = base;
    for (int k = 0; k < ranges.size(); k++) {
      p = p.with(ranges.get(k).index(), ranges.get(k).value(y[logs() + k]));
    }
    return p;
  }

  boolean isInRange(double[] y) {
    return Arrays.stream(y, logs(), y.length).allMatch(q -> q > -Range.SNAP && q < 1 + Range.SNAP);
  }

  /** The direction in which only one parameter changes. */
  double[] axis(int range) {
    double[] axis = new double[logs() + ranges.size()];
    axis[logs() + range] = 1;
    return axis;
  }

  /** The unit vector for a change of the unknowns at a point. */
  double[] direction(double[] x, double[] change) {
    double[] direction = new double[logs() + ranges.size()];
    Arrays.setAll(direction, k -> k < logs() ? change[places[k]] / x[places[k]] : 0);
    return Vectors.unit(direction);
  }

  /** The solution on the planes through a guess, one for each parameter; or null. */
  double @Nullable [] solve(double[] guess, double[]... normals) {
    double[] y = guess.clone();
    double last = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_STEPS; i++) {
      double[] x = point(y);
      Parameters p = parameters(y);
      double[] residual = balance.residual(x, p);
      double[] step = new double[y.length];
      Arrays.setAll(step, k -> k < logs() ? -residual[places[k]] / x[places[k]] : 0);
      if (Vectors.largest(step) != 0) {
        linear(y, residual, step, normals);
      }
      double length = Vectors.largest(step);
      if (length <= SOLVED && (isFine(y, step) || isNoise(x, p, residual, true))) {
        Vectors.add(y, 1, step);
        return staysEmpty(x, p, residual) ? y : null;
      }
      if (!(length < last / 2) && !(length > STALLED) && isNoise(x, p, residual, true)) {
        return y;
      }
      if (!(length < 4 * FOLD) || (i > 1 && length > last)) {
        return null;
      }
      Vectors.add(y, 1, step);
      last = length;
    }
    return null;
  }

  /** Near 0, a step that is short for the range may be long for the parameter. */
  private boolean isFine(double[] y, double[] step) {
    for (int k = 0; k < ranges.size(); k++) {
      Range range = ranges.get(k);
      double place = y[logs() + k];
      if (Math.abs(step[logs() + k] * range.slope(place)) > 1e-5 * Math.abs(range.value(place))) {
        return false;
      }
    }
    return true;
  }

  private boolean staysEmpty(double[] x, Parameters p, double[] residual) {
    return IntStream.range(0, x.length).allMatch(i -> x[i] != 0 || residual[i] == 0)
        || isNoise(x, p, residual, false);
  }

  private boolean isNoise(double[] x, Parameters p, double[] residual, boolean everywhere) {
    double[] noise = balance.noise(x, p);
    return IntStream.range(0, x.length)
        .filter(i -> everywhere || x[i] == 0)
        .allMatch(i -> Math.abs(residual[i]) <= 16 * noise[i] + Balance.NEGLIGIBLE);
  }

  /**
   * The unit vector along the solutions that points the way of the last normal, and lies in the
   * planes of the others.
   */
  double[] tangent(double[] y, double[]... normals) {
    double[] tangent = new double[y.length];
    tangent[y.length - 1] = 1;
    linear(y, new double[signs.length], tangent, normals);
    return Vectors.unit(tangent);
  }

  /** A sign that stays the same along a branch, except where another crosses it. */
  int orientation(double[] y, double[] heading) {
    double[] right = new double[y.length];
    right[y.length - 1] = 1;
    return linear(y, new double[signs.length], right, new double[][] {heading}).sign();
  }

  /** A normal that no branch lies in by chance, and that points to a rising first parameter. */
  double[] anyNormal() {
    double[] normal = axis(0);
    for (int k = 0; k < logs(); k++) {
      normal[k] = 1e-3 * (1 + (k * 0.6180339887) % 1);
    }
    return normal;
  }

  /** Replaces a right side by the solution of the linearised equations and the planes. */
  private DenseSolver linear(double[] y, double[] residual, double[] right, double[][] normals) {
    pulse.run();
    double[] x = point(y);
    Parameters p = parameters(y);
    double[][] matrix = new double[y.length][y.length];
    double[][] jacobian = logs() == 0 ? new double[0][] : balance.jacobian(x, p);
    for (int k = 0; k < ranges.size(); k++) {
      matrix[logs() + k] = normals[k].clone();
      // On an edge the parameter is fixed, and the slope there may be infinite, as that of sqrt(h).
      boolean fixed = Arrays.stream(normals).anyMatch(isAxis(k));
      double[] slope =
          logs() == 0 || (fixed && right[y.length - 1] == 0)
              ? new double[x.length]
              : balance.slope(x, p, ranges.get(k).index());
      double stretch = ranges.get(k).slope(y[logs() + k]);
      for (int row = 0; row < logs(); row++) {
        matrix[row][logs() + k] = slope[places[row]] * stretch / x[places[row]];
      }
    }
    for (int row = 0; row < logs(); row++) {
      int own = places[row];
      for (int column = 0; column < logs(); column++) {
        matrix[row][column] = jacobian[own][places[column]] * x[places[column]] / x[own] / weight;
      }
      matrix[row][row] -= residual[own] / x[own] / weight;
      double size = Vectors.largest(matrix[row]);
      for (int column = 0; column < y.length; column++) {
        matrix[row][column] /= size;
      }
      right[row] /= size;
    }
    DenseSolver solver = new DenseSolver(matrix);
    solver.solve(right);
    return solver;
  }

  private Predicate<double[]> isAxis(int range) {
    return normal -> Arrays.equals(normal, axis(range));
  }

  static double[] chord(double[] from, double[] to) {
    return Vectors.sum(to, -1, from);
  }

  static double distance(double[] from, double[] to) {
    return Vectors.norm(chord(from, to));
  }

  /** The point at a share of the way between two. */
  static double[] between(double[] from, double[] to, double share) {
    return Vectors.sum(from, share, chord(from, to));
  }

  /**
   * The share of the way between two points at which a third lies beside it; NaN if it does not.
   */
  static double beside(double[] from, double[] to, double[] point) {
    double[] chord = chord(from, to);
    double share = Vectors.dot(chord, chord(from, point)) / Vectors.dot(chord, chord);
    return share > -0.05
            && share < 1.05
            && distance(Vectors.sum(from, share, chord), point) < 0.1 * Vectors.norm(chord)
        ? share
        : Double.NaN;
  }
}
