package org.popdyn.engine.stability;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.DenseSolver;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;

/**
 * Follows one equilibrium while some parameters move together from the model's values to others: by
 * equal factors where they keep their sign, and otherwise by equal amounts.
 *
 * <p>A step counts only if Newton's method contracts from the start (Deuflhard 2004, Newton Methods
 * for Nonlinear Problems, section 5.1), the Jacobian keeps the sign and about the size of its
 * determinant, and the middle of the step is near an equilibrium too. So it cannot land on another
 * branch, and ends where it meets one. Where amounts fall to 0 on the way, it goes on without them,
 * with a warning.
 */
public final class Follower {
  private static final double LONGEST = 0.25;

  /** The shortest step, as a share of the way so far. */
  private static final double SHORTEST = 1e-9;

  private static final int MOST_STEPS = 5000;
  private static final int MOST_ITERATIONS = 12;

  /** The most that an amount may change in a step, as a share of its size. */
  private static final double STRIDE = 0.15;

  /** A step as small as this may cross a bend in a rate, where Newton's method is slow. */
  private static final double TINY_STRIDE = 1e-5;

  /** The most that the logarithm of the determinant may change in a step. */
  private static final double ALIKE = 0.6;

  /** Below this share of its peak an amount may change faster. */
  private static final double LOW = 0.02;

  /** A point of the way, with the logarithm of the determinant's size. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Passed(double[] x, double size) {}

  private final Balance balance;
  private final Map<String, Double> target;
  private final Monitor monitor;
  private final Parameters own;
  private final List<String> names;
  private double[] x = {};
  private double[] peaks = {};
  private double done;

  /** By the share of the way. */
  private final NavigableMap<Double, Passed> passed = new TreeMap<>();

  /** Newton's equations at a point, for the unknowns that are present or are driven off 0. */
  private final class Linear {
    final int[] places;
    final double[] point;
    final double[] residual;
    final double[][] matrix;
    final DenseSolver plain;

    Linear(double[] point, Parameters p) {
      this.point = point;
      residual = balance.residual(point, p);
      places =
          IntStream.range(0, point.length)
              .filter(i -> point[i] != 0 || residual[i] != 0 || i >= balance.amounts())
              .toArray();
      matrix = Points.relative(balance.jacobian(point, p), peaks, places);
      plain = new DenseSolver(copy());
    }

    /** Whether the determinant has another sign there, for the same unknowns. */
    boolean turnsAt(Linear other) {
      return Arrays.equals(places, other.places) && plain.sign() != other.plain.sign();
    }

    /** Whether it has another sign or a much different size. */
    boolean differsAt(Linear other) {
      return turnsAt(other)
          || (Arrays.equals(places, other.places)
              && !(Math.abs(plain.logSize() - other.plain.logSize()) <= ALIKE));
    }

    private double[][] copy() {
      return Vectors.copy(matrix);
    }

    /** The next point. Rates are taken per head, so that 0 does not attract what is present. */
    double[] next() {
      double[][] perHead = copy();
      for (int k = 0; k < places.length; k++) {
        int i = places[k];
        perHead[k][k] -= i < balance.amounts() && point[i] > 0 ? residual[i] / point[i] : 0;
      }
      double[] step =
          Descent.solver(perHead, false)
              .apply(Arrays.stream(places).mapToDouble(i -> residual[i] / peaks[i]).toArray());
      double[] next = point.clone();
      for (int k = 0; k < places.length; k++) {
        next[places[k]] -= step[k] * peaks[places[k]];
      }
      return next;
    }
  }

  /** Prepares the way to these values. A follower is used once. */
  public Follower(Balance balance, Map<String, Double> target, Monitor monitor) {
    this.balance = balance;
    this.target = target;
    this.monitor = monitor;
    own = balance.parameters();
    names = own.names();
  }

  /** The parameters at the end of the way. */
  public Parameters end() {
    return along(1);
  }

  /**
   * What an isolated equilibrium at the model's own values becomes.
   *
   * @throws RunFailedException if it ends on the way
   */
  public Equilibrium from(Equilibrium origin) {
    x = origin.x();
    Parameters last = end();
    if (target.isEmpty() || (origin.kind() == Kind.EXTINCT && Points.balances(balance, last, x))) {
      return origin;
    }
    double[] units = Points.units(balance);
    peaks =
        IntStream.range(0, x.length)
            .mapToDouble(i -> x[i] == 0 ? units[i] : Math.abs(x[i]))
            .toArray();
    passed.put(0.0, new Passed(x, new Linear(x, own).plain.logSize()));
    int sign = signOfAll(own);
    double vanishedAt = Double.NaN;
    double length = LONGEST;
    for (int steps = 0; done < 1; steps++) {
      monitor.progress(0);
      double[] before = x;
      if (length < SHORTEST * Math.max(done, 1e-6) || steps > MOST_STEPS) {
        if (steps > MOST_STEPS || !vanish(earlier(length).x)) {
          throw lost();
        }
        vanishedAt = done;
        length = LONGEST;
      } else if (advance(Math.min(1, done + length))) {
        length = Math.min(LONGEST, length * (change(before, x) < STRIDE / 2 ? 2 : 1));
      } else {
        length = Math.min(length, 1 - done) / 2;
      }
    }
    if (vanishedAt < 1 - 100 * SHORTEST && sign * signOfAll(last) < 0) {
      throw new RunFailedException(
          "On the way from the model's own values a part of the population dies out, and could later return. So the equilibrium cannot be followed that far.");
    }
    return Equilibrium.at(balance, last, x);
  }

  /** Where a branch passes onto a boundary, the two exchange this sign. */
  private int signOfAll(Parameters p) {
    return new DenseSolver(balance.jacobian(x, p)).sign();
  }

  private Parameters along(double share) {
    Parameters p = own;
    for (Map.Entry<String, Double> each : target.entrySet()) {
      int index = names.indexOf(each.getKey());
      double from = own.value(index);
      double to = each.getValue();
      double between =
          from * to > 0 ? from * Math.pow(to / from, share) : from + share * (to - from);
      p = p.with(index, share == 1 ? to : between);
    }
    return p;
  }

  /** Takes the step to a share of the way, if it is safe. */
  private boolean advance(double share) {
    Parameters p = along(share);
    double[] next = solve(x, p);
    if (next == null) {
      return false;
    }
    double moved = change(x, next);
    Linear before = new Linear(x, along(done));
    Linear after = new Linear(next, p);
    passed.put(done, new Passed(x, before.plain.logSize()));
    // Before a bend the determinant keeps its size. Before another branch it falls to 0.
    boolean steady = before.plain.logSize() >= earlier(share - done).size - ALIKE;
    boolean atBend = steady && moved <= TINY_STRIDE && share - done <= TINY_STRIDE;
    if (moved > STRIDE || (atBend ? before.turnsAt(after) : before.differsAt(after))) {
      return false;
    }
    if (!atBend) {
      Parameters halfway = along((done + share) / 2);
      double[] middle = Vectors.sum(x, 0.5, Vectors.sum(next, -1, x));
      double[] corrected = new Linear(middle, halfway).next();
      if (!(change(middle, corrected) <= moved / 8 + (steady ? TINY_STRIDE : 1e-12))
          || before.differsAt(new Linear(corrected, halfway))) {
        return false;
      }
    }
    x = next;
    done = share;
    Arrays.setAll(peaks, i -> Math.max(peaks[i], Math.abs(x[i])));
    return true;
  }

  /** The point that lies at least a hundred such steps back, or the first. */
  private Passed earlier(double length) {
    Map.Entry<Double, Passed> back = passed.floorEntry(done - 100 * length);
    return (back == null ? passed.firstEntry() : back).getValue();
  }

  /** The equilibrium that Newton's method contracts on from a point, or null. */
  private double @Nullable [] solve(double[] start, Parameters p) {
    double[] point = start;
    double last = 2 * STRIDE;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double[] next = new Linear(point, p).next();
      double length = change(point, next);
      boolean allowed = Arrays.stream(next, 0, balance.amounts()).allMatch(amount -> amount >= 0);
      if (allowed && isSame(point, next)) {
        return next;
      }
      if (!allowed || !(length <= last / 2 || length <= TINY_STRIDE)) {
        break;
      }
      if (i > 0 && length > last / 10 && Points.balances(balance, p, point)) {
        return point;
      }
      point = next;
      last = length;
    }
    return Points.balances(balance, p, point) ? point : null;
  }

  private boolean isSame(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .allMatch(
            i ->
                Math.abs(other[i] - one[i]) <= 1e-11 * (i < balance.amounts() ? one[i] : peaks[i]));
  }

  /** The largest change of an amount, as a share of its size. */
  private double change(double[] from, double[] to) {
    double largest = 0;
    for (int i = 0; i < balance.amounts(); i++) {
      largest = Math.max(largest, Math.abs(to[i] - from[i]) / Math.max(from[i], LOW * peaks[i]));
    }
    return largest;
  }

  /** Where no step is safe, sets to 0 what has been falling towards it, if that balances too. */
  private boolean vanish(double[] before) {
    int[] gone =
        IntStream.range(0, balance.amounts())
            .filter(i -> x[i] > 0 && x[i] < 0.7 * before[i])
            .toArray();
    if (gone.length == 0) {
      return false;
    }
    double[] rest = x.clone();
    Arrays.stream(gone).forEach(i -> rest[i] = 0);
    double[] next = solve(rest, along(done));
    if (next == null || Arrays.stream(gone).anyMatch(i -> next[i] != 0)) {
      return false;
    }
    x = next;
    monitor.warn(
        Kind.of(balance, x) == Kind.EXTINCT
            ? "On the way from the model's own values the equilibrium falls to 0. From there on it is extinction."
            : "On the way from the model's own values the equilibrium loses "
                + Names.list(Arrays.stream(gone).mapToObj(balance.unknowns()::get).toList())
                + ". From there on it is that of the rest.");
    return true;
  }

  private RunFailedException lost() {
    Parameters p = along(done);
    return new RunFailedException(
        "The equilibrium ends on the way from the model's own values, near "
            + target.keySet().stream()
                .limit(8)
                .map(name -> name + " = " + Numbers.brief(p.value(names.indexOf(name)), 5))
                .collect(Collectors.joining(", "))
            + ": it meets another at a tipping point, jumps, grows without bound, or turns negative.");
  }
}
