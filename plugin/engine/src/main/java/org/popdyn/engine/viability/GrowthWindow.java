package org.popdyn.engine.viability;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.orbit.Landmarks;

/**
 * The censuses of a run between which its growth is measured: whole cycles of the model in the
 * second half. Two parts, at its beginning and at its end, show whether the growth has settled.
 *
 * @param part the steps in each of those parts, which are whole cycles too
 */
record GrowthWindow(int first, int last, int part) {
  /** The share of a cycle by which whole steps may miss it, as weeks miss a year. */
  private static final double MISS = 0.005;

  /** Null if the second half does not hold two such parts. */
  static @Nullable GrowthWindow of(Subject subject) {
    Timeline timeline = subject.timeline;
    List<Double> periods = new ArrayList<>();
    boolean yearly = !subject.deaths.isEmpty() || !subject.randomness.resampled().isEmpty();
    for (Equations each : subject.equations) {
      Landmarks landmarks = new Landmarks(each);
      periods.addAll(landmarks.periods());
      yearly |= landmarks.readsTable() && each.calendar() != null;
    }
    if (yearly) {
      periods.add(timeline.yearLength());
    }
    int last = timeline.steps();
    double step = (timeline.time(last) - timeline.time(0)) / last;
    int length = longestWhole(last - last / 2, step, periods);
    int part = longestWhole(length / 2, step, periods);
    return part == 0 ? null : new GrowthWindow(last - length, last, part);
  }

  private static int longestWhole(int most, double step, List<Double> periods) {
    for (int steps = most; steps > 0; steps--) {
      double span = steps * step;
      if (periods.stream().allMatch(period -> isWhole(span, period, step))) {
        return steps;
      }
    }
    return 0;
  }

  private static boolean isWhole(double span, double period, double step) {
    return Math.abs(Math.IEEEremainder(span, period)) <= Math.min(step / 2, MISS * period);
  }

  /** The growth per step of a run, as a logarithm. */
  double growth(Trace trace) {
    return trace.logGrowth(first, last);
  }

  /** That in the last part less that in the first. */
  double drift(Trace trace) {
    return trace.logGrowth(last - part, last) - trace.logGrowth(first, first + part);
  }
}
