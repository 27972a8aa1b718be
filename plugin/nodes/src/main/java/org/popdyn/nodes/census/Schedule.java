package org.popdyn.nodes.census;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.popdyn.engine.Numbers;

/** The times of the censuses. */
final class Schedule {
  /** An interval of this many times the usual one means that a census was skipped. */
  private static final double SKIPPED = 1.5;

  private final Map<Double, Double> next = new HashMap<>();
  private final List<String> beforeGaps = new ArrayList<>();

  Schedule(List<Sighting> sightings) {
    double[] times =
        sightings.stream()
            .mapToDouble(Sighting::time)
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .toArray();
    double[] gaps =
        IntStream.range(1, times.length)
            .mapToDouble(i -> times[i] - times[i - 1])
            .sorted()
            .toArray();
    for (int i = 1; i < times.length; i++) {
      if (times[i] - times[i - 1] < SKIPPED * gaps[(gaps.length - 1) / 2]) {
        next.put(times[i - 1], times[i]);
      } else {
        beforeGaps.add(Numbers.exact(times[i - 1]));
      }
    }
  }

  /** The censuses after which one was skipped. */
  List<String> beforeGaps() {
    return beforeGaps;
  }

  /** The census one step later, or NaN if there was none. */
  double after(double time) {
    return next.getOrDefault(time, Double.NaN);
  }
}
