package org.popdyn.engine.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Vectors;

/**
 * One end of a profile-likelihood interval: the value of an estimate at which the best fit of all
 * others has become worse by the threshold.
 */
final class Profile {
  /** The signed root of the rise is found to this share, and so about is the distance. */
  private static final double ACCURACY = 1e-3;

  /** The interval is open if it reaches beyond so many of the estimate's size or standard error. */
  private static final double FAR = 1e4;

  private static final int MOST_POINTS = 60;

  /** A fit that is better by this much shows that the estimates were not the best. */
  private static final double BETTER = 0.02;

  /** A search that ends with so much still to gain has not found the best fit. */
  private static final double UNFINISHED = 0.05;

  /** Below this singular value, one-sided differences are too coarse to follow a valley. */
  private static final double NARROW = 0.02;

  /**
   * What was found on one side.
   *
   * @param value the end; infinite if there is none
   * @param flank the values on the way there
   * @param unsure whether a fit near the end was cut short, so that the true end may lie further
   *     out
   * @param better values that fit better than the estimates, if any were met
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record End(double value, Flank flank, boolean unsure, double @Nullable [] better) {}

  private final Optimum optimum;
  private final Problem problem;
  private final int held;
  private final int side;
  private final int iterations;
  private final Effort effort;
  private final Monitor monitor;
  private final double estimate;

  /** The farthest point that is known to be inside, and how the others move with this one there. */
  private Point inner;

  private double[] tangent;
  private final NavigableMap<Double, Double> depths = new TreeMap<>();
  private boolean unsure;

  Profile(Optimum optimum, int held, int side, int iterations, Monitor monitor) {
    this.optimum = optimum;
    this.held = held;
    this.side = side;
    this.iterations = iterations;
    this.monitor = monitor;
    problem = optimum.problem;
    effort =
        problem
            .fine()
            .nearby(
                optimum.curvature.weakest() < NARROW || optimum.curvature.confounded().size() > 0);
    inner = optimum.point;
    estimate = inner.values()[held];
    depths.put(0.0, estimate);
    double[] row = optimum.covariance[held];
    tangent = DoubleStream.of(row).map(each -> each / row[held]).toArray();
  }

  End find() {
    Slot slot = problem.slots.get(held);
    double goal = Math.sqrt(optimum.threshold());
    double room = Math.abs((side > 0 ? slot.upper() : slot.lower()) - estimate);
    double first =
        Math.min(optimum.quantile * optimum.standardError(held), slot.size(estimate)) / 2;
    double far = FAR * Math.max(first, slot.size(estimate));
    Bracket bracket = new Bracket(goal);
    double distance = Math.min(first, room);
    for (int count = 0; count < MOST_POINTS && room > 0; count++) {
      Descent.End found = bestAt(slot.clamp(estimate + side * distance));
      Point point = found == null ? null : found.point();
      double rise =
          point == null ? Double.POSITIVE_INFINITY : point.objective() - optimum.point.objective();
      if (point != null && rise < -BETTER) {
        return new End(Double.NaN, new Flank(depths, false), false, point.values());
      }
      double root = Math.sqrt(Math.max(0, rise));
      bracket.add(distance, root);
      if (found != null && root > goal * (1 - ACCURACY)) {
        unsure = found.problem() != null && found.gain() > UNFINISHED;
      }
      if (Math.abs(root - goal) < ACCURACY * goal || bracket.isClosed()) {
        return end(slot.clamp(estimate + side * bracket.best()), bracket.endsInFailure());
      }
      if (point != null && root < goal) {
        if (root / goal > depths.lastKey()) {
          depths.put(root / goal, point.values()[held]);
        }
        if (distance >= room) {
          break;
        } else if (distance >= far && Double.isInfinite(room)) {
          return end(side * Double.POSITIVE_INFINITY, false);
        }
        advance(point);
      }
      distance = Math.min(room, bracket.next());
    }
    return end(room > distance ? Double.NaN : side > 0 ? slot.upper() : slot.lower(), true);
  }

  private End end(double value, boolean limited) {
    depths.put(limited ? Math.nextUp(depths.lastKey()) : 1, value);
    return new End(value, new Flank(depths, limited), unsure, null);
  }

  private void advance(Point point) {
    double[] step = Vectors.sum(point.values(), -1, inner.values());
    if (step[held] != 0) {
      tangent = DoubleStream.of(step).map(each -> each / step[held]).toArray();
    }
    inner = point;
  }

  /** The best fit with this value, searched for from along the tangent and, if better, across. */
  private Descent.@Nullable End bestAt(double value) {
    double[] along = Vectors.sum(inner.values(), value - inner.values()[held], tangent);
    Arrays.setAll(along, j -> problem.slots.get(j).clamp(along[j]));
    double[] across = inner.values().clone();
    along[held] = value;
    across[held] = value;
    return Stream.of(along, across)
        .limit(Arrays.equals(along, across) ? 1 : 2)
        .map(values -> problem.tryAt(values, effort, monitor))
        .filter(Objects::nonNull)
        .min(Comparator.comparingDouble(Point::objective))
        .or(() -> aside(across))
        .map(
            start ->
                Descent.nearby(
                    problem, start, effort, held, optimum.slopes.scales, iterations, monitor))
        .orElse(null);
  }

  /** A limit of the model may tie the held estimate to another, which then has to make way. */
  private Optional<Point> aside(double[] values) {
    for (double share = 1.0 / 256; share <= 1; share *= 4) {
      for (int move = 0; move < 2 * values.length; move++) {
        int j = move / 2;
        Slot slot = problem.slots.get(j);
        double[] moved = values.clone();
        moved[j] = slot.clamp(values[j] + (move % 2 == 0 ? share : -share) * slot.size(values[j]));
        Point point = j == held || slot.whole() ? null : problem.tryAt(moved, effort, monitor);
        if (point != null) {
          return Optional.of(point);
        }
      }
    }
    return Optional.empty();
  }

  /** Closes in on the distance at which a rising function, 0 at 0, has some value. */
  private static final class Bracket {
    private final double goal;
    private double inside;
    private double low;
    private double outside = Double.POSITIVE_INFINITY;
    private double high = Double.POSITIVE_INFINITY;
    private double last;
    private double lastValue;
    private double secant;

    Bracket(double goal) {
      this.goal = goal;
    }

    /** The value is infinite where the model fails. */
    void add(double distance, double value) {
      secant = distance + (goal - value) * (distance - last) / (value - lastValue);
      last = distance;
      lastValue = value;
      if (value < goal) {
        inside = distance;
        low = value;
      } else {
        outside = distance;
        high = value;
      }
    }

    double next() {
      if (Double.isInfinite(outside)) {
        return secant > inside ? Math.min(secant, 3 * inside) : 3 * inside;
      }
      return secant > inside && secant < outside ? secant : (inside + outside) / 2;
    }

    boolean isClosed() {
      return outside - inside < ACCURACY * inside;
    }

    boolean endsInFailure() {
      return isClosed() && Double.isInfinite(high);
    }

    double best() {
      return secant > inside && secant < outside
          ? secant
          : goal - low < high - goal ? inside : outside;
    }
  }
}
