package org.popdyn.engine.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.DoubleStream;
import org.popdyn.engine.trajectory.OutputTimes;

/**
 * Finds the lowest value of a curve that may jump, from a coarse survey and then from close
 * readings around the survey's deepest troughs. It keeps only those troughs.
 */
final class Troughs {
  private static final int MOST_TROUGHS = 12;

  /** The intervals into which close readings divide a trough, and the whole span. */
  private static final int CLOSE = 64;

  private static final int THROUGHOUT = 100;

  private record Spot(double time, double value) {}

  /**
   * The times of the readings on either side of a low one.
   *
   * @param depth the value of the parabola through the three at its lowest
   * @param reach a value that the curve cannot be expected to go below there
   */
  private record Trough(double from, double to, double depth, double reach) {}

  private final double from;
  private final Queue<Trough> deepest =
      new PriorityQueue<>(Comparator.comparingDouble(trough -> -trough.depth()));
  private final List<Spot> recent = new ArrayList<>();
  private double lowest = Double.POSITIVE_INFINITY;
  private double undefinedAt = Double.NaN;

  /** Readings before this time do not count. */
  Troughs(double from) {
    this.from = from;
  }

  /** Takes a reading that needs no closer look. */
  void count(double time, double value) {
    if (Double.isFinite(value)) {
      lowest = Math.min(lowest, value);
    } else if (Double.isNaN(undefinedAt)) {
      undefinedAt = time;
    }
  }

  /** Takes the next reading of the survey. Two at one time are the sides of a possible jump. */
  void survey(double time, double value) {
    if (time > from) {
      count(time, value);
    }
    if (!recent.isEmpty() && time <= recent.get(recent.size() - 1).time) {
      endStretch();
    }
    recent.add(new Spot(time, value));
    if (recent.size() > 3) {
      recent.remove(0);
      consider(1);
    } else if (recent.size() == 3) {
      consider(0);
      consider(1);
    }
  }

  private void endStretch() {
    if (recent.size() == 3) {
      consider(2);
    }
    recent.clear();
  }

  /** Keeps the place of one of the last three readings, if a lower value may lie beside it. */
  private void consider(int middle) {
    Spot low = recent.get(middle);
    Spot left = recent.get(Math.max(0, middle - 1));
    Spot right = recent.get(Math.min(2, middle + 1));
    if (right.time <= from || !(low.value <= left.value && low.value <= right.value)) {
      return;
    }
    double rise = Math.max(left.value, right.value) - low.value;
    double depth = Math.min(low.value, vertex(recent, 0, left.time, right.time));
    deepest.add(new Trough(Math.max(from, left.time), right.time, depth, depth - rise));
    if (deepest.size() > MOST_TROUGHS) {
      deepest.remove();
    }
  }

  /** Ends the survey, and gives the times of the close readings. */
  OutputTimes closeTimes(double until) {
    endStretch();
    DoubleStream.Builder times = DoubleStream.builder().add(until);
    divide(from, until, THROUGHOUT, times);
    for (Trough trough : deepest) {
      if (trough.reach <= lowest) {
        divide(trough.from, Math.min(until, trough.to), CLOSE, times);
      }
    }
    return OutputTimes.of(times.build().toArray());
  }

  private static void divide(double from, double to, int parts, DoubleStream.Builder times) {
    for (int i = 0; i <= parts; i++) {
      times.add(Math.min(to, from + (to - from) * i / parts));
    }
  }

  /** Takes the next close reading. A parabola fills in a trough only where the curve is smooth. */
  void polish(double time, double value) {
    count(time, value);
    if (!recent.isEmpty() && time - recent.get(recent.size() - 1).time < 1e-9 * (time - from)) {
      return;
    }
    recent.add(new Spot(time, value));
    if (recent.size() > 5) {
      recent.remove(0);
    }
    if (recent.size() == 5 && isClose(recent.get(1).time, recent.get(3).time)) {
      double bend = bend(recent, 1);
      if (Math.abs(bend(recent, 0) - bend) + Math.abs(bend(recent, 2) - bend) < bend / 10) {
        lowest = Math.min(lowest, vertex(recent, 1, recent.get(1).time, recent.get(3).time));
      }
    }
  }

  private boolean isClose(double begin, double end) {
    return deepest.stream()
        .anyMatch(
            trough ->
                begin >= trough.from
                    && end <= trough.to
                    && end - begin < 3 * (trough.to - trough.from) / CLOSE);
  }

  /** The second divided difference of three readings. */
  private static double bend(List<Spot> spots, int first) {
    return (slope(spots, first + 1) - slope(spots, first))
        / (spots.get(first + 2).time - spots.get(first).time);
  }

  private static double slope(List<Spot> spots, int first) {
    Spot left = spots.get(first);
    Spot right = spots.get(first + 1);
    return (right.value - left.value) / (right.time - left.time);
  }

  /**
   * The minimum of the parabola through three readings; infinity if it is not between two times.
   */
  private static double vertex(List<Spot> spots, int first, double begin, double end) {
    Spot middle = spots.get(first + 1);
    double bend = bend(spots, first);
    double slope = slope(spots, first) + bend * (middle.time - spots.get(first).time);
    double time = middle.time - slope / (2 * bend);
    return bend > 0 && time > begin && time < end
        ? middle.value - slope * slope / (4 * bend)
        : Double.POSITIVE_INFINITY;
  }

  /** The lowest value of a curve of this name. Refuses one that was undefined at any time. */
  double lowest(String name) {
    return AtTime.requireFinite(Double.isNaN(undefinedAt) ? lowest : Double.NaN, name, undefinedAt);
  }
}
