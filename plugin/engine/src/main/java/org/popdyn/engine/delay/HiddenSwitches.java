package org.popdyn.engine.delay;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a switch that flips and flips back within one step, as when a season briefly passes a
 * threshold that depends on the population. Neither end of the step shows that.
 */
final class HiddenSwitches {
  /** Enough to close in on a pulse a billion times shorter than the step. */
  private static final int MOST_HALVINGS = 64;

  private final DelaySystem system;
  private final Switch[] switches;
  private final boolean[] known;
  private final DoublePredicate changedAt;
  private final Course course;
  private final @Nullable Ranges ranges;

  /** The two ends of each stretch that is still to be halved. */
  private final double[] open;

  /**
   * @param known marks the switches that need no search
   * @param changedAt whether any switch is on another side at a time in the step
   */
  HiddenSwitches(
      DelaySystem system, DenseOutput dense, boolean[] known, DoublePredicate changedAt) {
    this.system = system;
    this.known = known;
    this.changedAt = changedAt;
    course = dense::at;
    switches = system.problem.outline.switches.toArray(new Switch[0]);
    ranges =
        switches.length == 0
            ? null
            : new Ranges(
                Arrays.stream(switches)
                    .flatMap(each -> Stream.of(each.side(), each.term()))
                    .toList(),
                system);
    open = new double[switches.length == 0 ? 0 : 4 * MOST_HALVINGS + 2];
  }

  /**
   * A time within the step at which such a switch is on its other side; infinity if none is found.
   * The search goes breadth first, so that one that runs out has still sampled the step evenly.
   */
  double find(double from, double to) {
    if (ranges == null) {
      return Double.POSITIVE_INFINITY;
    }
    int size = note(ranges, 0, system.inside(from), system.inside(to));
    for (int next = 0; next < size && next < 2 * MOST_HALVINGS; next += 2) {
      double middle = open[next] + (open[next + 1] - open[next]) / 2;
      if (changedAt.test(middle)) {
        return middle;
      }
      size = note(ranges, size, open[next], middle);
      size = note(ranges, size, middle, open[next + 1]);
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Adds a stretch to the open ones if it may hold a flip, and gives their new size. */
  private int note(Ranges covering, int size, double from, double to) {
    covering.cover(from, to, course);
    for (int i = 0; i < switches.length; i++) {
      if (!known[i] && switches[i].mayFlip(covering)) {
        open[size] = from;
        open[size + 1] = to;
        return size + 2;
      }
    }
    return size;
  }
}
