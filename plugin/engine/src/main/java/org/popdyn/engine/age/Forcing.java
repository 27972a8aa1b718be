package org.popdyn.engine.age;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.age.piecewise.Scan;

/** The times at which the equations jump or bend. */
final class Forcing {
  private final Step step;
  private final List<DoubleUnaryOperator> searches;
  private final double[] flips;

  Forcing(AgeSystem system, Step step, double end) {
    this.step = step;
    searches = Scan.overTime(system.forcings, step.place).searches().until(end);
    flips = new double[searches.size()];
    Arrays.fill(flips, Double.NEGATIVE_INFINITY);
  }

  /** The first time after the start of the step at which a term jumps or bends. */
  double nextBreak() {
    double next = Double.POSITIVE_INFINITY;
    double passed = step.start + step.blur;
    for (int i = 0; i < flips.length; i++) {
      flips[i] = flips[i] > passed ? flips[i] : searches.get(i).applyAsDouble(passed);
      if (Double.isNaN(flips[i])) {
        throw new RunFailedException(
            "A test of the time flips without end after time "
                + Numbers.brief(step.start)
                + ". Look for one whose two sides are equal but for rounding.");
      }
      next = Math.min(next, flips[i]);
    }
    return next;
  }
}
