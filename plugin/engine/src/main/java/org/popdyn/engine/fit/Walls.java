package org.popdyn.engine.fit;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;

/**
 * The bounds that are in force at one point of a search: those of each estimate, and where a run
 * fails if that estimate alone goes on. A search can so rest against such a wall, or pass along it.
 */
final class Walls {
  /**
   * A wall is looked for within this share of an estimate's scale, and found to this share of it.
   */
  private static final double REACH = 0.25;

  private static final double FINE = 1e-7;

  private final Problem problem;
  private final Effort effort;
  private final Monitor monitor;
  private final double[] lower;
  private final double[] upper;

  /** The estimates' own bounds. */
  Walls(Problem problem, Effort effort, Monitor monitor) {
    this.problem = problem;
    this.effort = effort;
    this.monitor = monitor;
    lower = problem.slots.stream().mapToDouble(Slot::lower).toArray();
    upper = problem.slots.stream().mapToDouble(Slot::upper).toArray();
  }

  /** Looks for the walls round a point. */
  void survey(Point point, Slopes slopes) {
    for (int j = 0; j < lower.length; j++) {
      if (slopes.information[j][j] > 0) {
        lower[j] = wall(point.values(), j, -slopes.scales[j], problem.slots.get(j).lower());
        upper[j] = wall(point.values(), j, slopes.scales[j], problem.slots.get(j).upper());
      }
    }
  }

  private double wall(double[] values, int j, double scale, double bound) {
    double inside = values[j];
    double outside = problem.slots.get(j).clamp(inside + REACH * scale);
    if (outside == inside || runs(values, j, outside)) {
      return bound;
    }
    if (!runs(values, j, inside + 4 * FINE * scale)) {
      return inside;
    }
    for (double width = REACH; width > FINE; width /= 2) {
      double middle = (inside + outside) / 2;
      if (runs(values, j, middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private boolean runs(double[] values, int j, double value) {
    double[] moved = values.clone();
    moved[j] = value;
    return problem.tryAt(moved, effort, monitor) != null;
  }

  double clamp(int j, double value) {
    return Math.max(lower[j], Math.min(upper[j], value));
  }

  /** Whether an estimate has an effect, and is not pressed against a bound or a wall. */
  boolean isFree(int j, Point point, Slopes slopes) {
    double value = point.values()[j];
    return slopes.information[j][j] > 0
        && (slopes.gradient[j] > 0 ? value < upper[j] : value > lower[j]);
  }

  /** The estimates that are pressed against a wall that is none of their own bounds. */
  BitSet pressed(Point point, Slopes slopes) {
    BitSet pressed = new BitSet();
    for (int j = 0; j < lower.length; j++) {
      Slot slot = problem.slots.get(j);
      double value = point.values()[j];
      pressed.set(
          j,
          slopes.information[j][j] > 0
              && !isFree(j, point, slopes)
              && value > slot.lower()
              && value < slot.upper());
    }
    return pressed;
  }

  /** Whether the wall of an estimate gives way if another moves. Better points may lie along it. */
  boolean isSlanted(int j, Point point, Slopes slopes) {
    double[] beyond = point.values().clone();
    beyond[j] += Math.signum(slopes.gradient[j]) * 100 * FINE * slopes.scales[j];
    return IntStream.range(0, lower.length)
        .filter(k -> k != j && slopes.information[k][k] > 0)
        .anyMatch(
            k ->
                DoubleStream.of(-0.01, 0.01)
                    .anyMatch(
                        share ->
                            runs(
                                beyond,
                                k,
                                problem.slots.get(k).clamp(beyond[k] + share * slopes.scales[k]))));
  }
}
