package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.popdyn.engine.Halving;

/**
 * A run cut into laps: the periods of the forcing, or the times from one rise of a column through
 * its middle level to the next. A run repeats if its laps do.
 */
final class Laps {
  /** The places in a lap at which laps are compared. None is where seasons tend to change. */
  private static final double[] PLACES = {0.0137, 0.2171, 0.4313, 0.6271, 0.8419};

  private static final int BISECTIONS = 50;
  private static final int PARTS = 6;
  private static final double CALMER = 0.98;

  private final Samples rows;
  private final double[] marks;
  private final List<double[]> prints = new ArrayList<>();

  /** {@code scales} are the differences that count as 1; infinite for a column to ignore. */
  private Laps(Samples rows, List<Double> marks, double[] scales) {
    this.rows = rows;
    this.marks = marks.stream().mapToDouble(Double::doubleValue).toArray();
    for (int lap = 0; lap < count(); lap++) {
      double length = this.marks[lap + 1] - this.marks[lap];
      double[] print = new double[PLACES.length * scales.length + 1];
      for (int i = 0; i < PLACES.length; i++) {
        double[] values = rows.at(this.marks[lap] + PLACES[i] * length);
        for (int c = 0; c < scales.length; c++) {
          print[i * scales.length + c] = Double.isFinite(scales[c]) ? values[c] / scales[c] : 0;
        }
      }
      print[print.length - 1] = Math.log(length);
      prints.add(print);
    }
  }

  /** The laps that begin a whole number of periods after an origin. */
  static Laps forced(Samples rows, double origin, double period, double[] scales) {
    List<Double> marks = new ArrayList<>();
    long last = (long) Math.floor((rows.last() - origin) / period + 1e-9);
    long first = (long) Math.ceil((rows.first() - origin) / period);
    for (long lap = Math.max(first, last - rows.size()); lap <= last; lap++) {
      marks.add(origin + lap * period);
    }
    return new Laps(rows, marks, scales);
  }

  /** The laps between the rises of a column through a level. */
  static Laps free(Samples rows, int column, double level, double[] scales) {
    List<Double> marks = new ArrayList<>();
    for (int row = 1; row < rows.size(); row++) {
      if (rows.value(row - 1, column) < level && rows.value(row, column) >= level) {
        DoublePredicate reached = time -> rows.at(time)[column] >= level;
        marks.add(Halving.of(rows.time(row - 1), rows.time(row), BISECTIONS, reached).after());
      }
    }
    return new Laps(rows, marks, scales);
  }

  int count() {
    return Math.max(0, marks.length - 1);
  }

  /** The rows of so many laps from one on. */
  Samples rows(int first, int laps) {
    return rows.between(marks[first], marks[first + laps]);
  }

  /**
   * The fewest laps after which the end of the run repeats within a tolerance; 0 if it does not.
   */
  int repeat(int most, double tolerance) {
    for (int laps = 1; laps <= Math.min(most, count() / 3); laps++) {
      if (difference(laps, laps) < tolerance && difference(laps, 2 * laps) < 2 * tolerance) {
        return laps;
      }
    }
    return 0;
  }

  /**
   * The fewest laps over which the run changes ever less, from each part of it to the next; 0 if
   * there are none. Such a run is closing in on a cycle, though it may still be far off.
   */
  int calming(int most) {
    int part = (count() - most) / PARTS;
    for (int laps = 1; laps <= most && part >= 2 * most; laps++) {
      int back = laps;
      double[] changes =
          IntStream.range(0, PARTS)
              .map(i -> count() - (PARTS - i) * part)
              .mapToDouble(first -> difference(first, first + part, back))
              .toArray();
      if (IntStream.range(1, PARTS).allMatch(i -> changes[i] < CALMER * changes[i - 1])) {
        return laps;
      }
    }
    return 0;
  }

  /** Whether the last so many laps differ ever more from earlier ones, as in a slow trend. */
  boolean recedes(int laps) {
    int stride = (count() / laps - 1) / PARTS * laps;
    return IntStream.range(0, PARTS)
        .allMatch(i -> difference(laps, i * stride) < CALMER * difference(laps, (i + 1) * stride));
  }

  /** How much the last so many laps differ from the earliest that should be like them. */
  double drift(int laps) {
    return difference(laps, (count() / laps - 1) * laps);
  }

  /** The largest difference of the last so many laps from those some laps before. */
  private double difference(int laps, int back) {
    return difference(count() - laps, count(), back);
  }

  private double difference(int from, int to, int back) {
    double most = 0;
    for (int lap = from; lap < to; lap++) {
      double[] late = prints.get(lap);
      double[] early = prints.get(lap - back);
      for (int i = 0; i < late.length; i++) {
        most = Math.max(most, Math.abs(late[i] - early[i]));
      }
    }
    return most;
  }
}
