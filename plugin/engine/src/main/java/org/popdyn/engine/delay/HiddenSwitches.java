package org.popdyn.engine.delay;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.language.term.Evaluator;

/**
 * Finds a switch that flips and flips back within one step, as when a season briefly passes a
 * threshold that depends on the population. Neither end of the step shows that.
 */
final class HiddenSwitches {
  /** Enough to close in on a pulse a billion times shorter than the step. */
  private static final int MOST_HALVINGS = 64;

  private final List<Switch> switches;
  private final Ranges ranges;
  private final DoubleUnaryOperator inside;

  private record Stretch(double from, double to) {}

  /** {@code inside} moves a time to within the present smooth stretch. */
  HiddenSwitches(List<Switch> switches, Evaluator fixed, DoubleUnaryOperator inside) {
    this.switches = switches;
    this.inside = inside;
    ranges =
        new Ranges(
            switches.stream().flatMap(each -> Stream.of(each.side(), each.term())).toList(), fixed);
  }

  /**
   * A time within the step at which such a switch is on its other side; infinity if none is found.
   */
  double find(double from, double to, Course course) {
    if (switches.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    Stretch step = new Stretch(inside.applyAsDouble(from), inside.applyAsDouble(to));
    if (!anyMayFlip(switches, step, course)) {
      return Double.POSITIVE_INFINITY;
    }
    List<Switch> suspects = switches.stream().filter(each -> each.mayFlip(ranges)).toList();
    List<Double> before = sides(suspects, step.from(), course);
    List<Double> after = sides(suspects, step.to(), course);
    return search(
        IntStream.range(0, suspects.size())
            .filter(i -> before.get(i).equals(after.get(i)))
            .mapToObj(suspects::get)
            .toList(),
        step,
        course);
  }

  /** Goes breadth first, so that a search that runs out has still sampled the step evenly. */
  private double search(List<Switch> suspects, Stretch step, Course course) {
    List<Double> atTheEnds = sides(suspects, step.from(), course);
    Deque<Stretch> open = new ArrayDeque<>(List.of(step));
    for (int halvings = 0; halvings < MOST_HALVINGS && !open.isEmpty(); halvings++) {
      Stretch stretch = open.remove();
      double middle = stretch.from() + (stretch.to() - stretch.from()) / 2;
      if (!sides(suspects, middle, course).equals(atTheEnds)) {
        return middle;
      }
      for (Stretch half :
          List.of(new Stretch(stretch.from(), middle), new Stretch(middle, stretch.to()))) {
        if (anyMayFlip(suspects, half, course)) {
          open.add(half);
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private boolean anyMayFlip(List<Switch> some, Stretch stretch, Course course) {
    ranges.cover(stretch.from(), stretch.to(), course);
    for (Switch each : some) {
      if (each.mayFlip(ranges)) {
        return true;
      }
    }
    return false;
  }

  private List<Double> sides(List<Switch> some, double time, Course course) {
    ranges.cover(time, time, course);
    return some.stream().map(each -> ranges.of(each.side()).low() + 0.0).toList();
  }
}
