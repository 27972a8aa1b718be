package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Rows of a model's columns at times that never fall. A time has two rows where the columns or
 * their slopes may jump, and interpolation does not reach across it. Immutable.
 */
public final class Samples {
  public static final Samples NONE = new Samples(List.of(), List.of());

  private static final int STENCIL = 7;
  private static final int ROWS_IN_A_PIECE = 6;
  private static final int ROWS_TO_PLOT = 400;

  /** A column that differs by more than this share between two pieces jumps. */
  private static final double JUMP = 1e-7;

  private final double[] times;
  private final double[][] rows;

  /** Keeps the arrays, which must not be changed afterwards. */
  public Samples(List<Double> times, List<double[]> rows) {
    this.times = times.stream().mapToDouble(Double::doubleValue).toArray();
    this.rows = rows.toArray(double[][]::new);
  }

  /** Rows that show a course as a smooth curve, with both sides of each jump. */
  static Samples of(Course course, Runnable pulse) {
    double[] joints = course.joints();
    double span = joints[joints.length - 1] - joints[0];
    List<Double> times = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (int piece = 0; piece + 1 < joints.length; piece++) {
      double length = joints[piece + 1] - joints[piece];
      double share = Math.max(length / span, 1.0 / joints.length);
      int parts = length < 1e-8 * span ? 1 : (int) Math.max(2, Math.ceil(ROWS_TO_PLOT * share));
      for (int i = 0; i <= parts; i++) {
        pulse.run();
        double time = i == parts ? joints[piece + 1] : joints[piece] + length * i / parts;
        double[] row = course.at(piece, time);
        if (i > 0 || piece == 0 || differ(row, rows.get(rows.size() - 1))) {
          times.add(time);
          rows.add(row);
        }
      }
    }
    return new Samples(times, rows);
  }

  private static boolean differ(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .anyMatch(i -> Math.abs(a[i] - b[i]) > JUMP * (Math.abs(a[i]) + Math.abs(b[i])));
  }

  public int size() {
    return times.length;
  }

  public int width() {
    return rows.length == 0 ? 0 : rows[0].length;
  }

  public double time(int row) {
    return times[row];
  }

  public double value(int row, int column) {
    return rows[row][column];
  }

  public double[] row(int row) {
    return rows[row].clone();
  }

  public double first() {
    return times[0];
  }

  public double last() {
    return times[times.length - 1];
  }

  /** The last row at or before a time, or the first row. */
  public int rowAt(double time) {
    int low = 0;
    int high = times.length;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (times[middle] <= time) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The columns at any time, and after a jump that lies there. */
  public double[] at(double time) {
    return near(rowAt(time), time);
  }

  /** The same on the side of any jump where a second time, which is close by, lies. */
  public double[] at(double time, double side) {
    return near(rowAt(side), time);
  }

  /** The polynomial through the rows about one, as far as they are smooth and evenly spaced. */
  private double[] near(int row, double time) {
    int low = row;
    int high = row;
    if (high + 1 < times.length && times[high + 1] > times[high]) {
      high++;
    } else if (low > 0 && times[low - 1] < times[low]) {
      low--;
    }
    double least = (times[high] - times[low]) / 8;
    while (high - low + 1 < STENCIL) {
      boolean down = low > 0 && times[low] - times[low - 1] > least;
      boolean up = high + 1 < times.length && times[high + 1] - times[high] > least;
      if (down && !(up && times[high + 1] - time < time - times[low - 1])) {
        low--;
      } else if (up) {
        high++;
      } else {
        break;
      }
    }
    double[] values = row(row);
    for (int i = low; i <= high; i++) {
      double weight = 1;
      for (int j = low; j <= high; j++) {
        weight *= j == i ? 1 : (time - times[j]) / (times[i] - times[j]);
      }
      for (int column = 0; column < values.length; column++) {
        values[column] += weight * (rows[i][column] - rows[row][column]);
      }
    }
    return values;
  }

  /** The rows between two times, with a row at each of these. */
  public Samples between(double from, double to) {
    int begin = rowAt(from) + 1;
    int end = rowAt(Math.nextDown(to));
    List<Double> kept = new ArrayList<>(List.of(from));
    List<double[]> values = new ArrayList<>(List.of(at(from)));
    for (int row = begin; row <= end; row++) {
      kept.add(times[row]);
      values.add(rows[row]);
    }
    kept.add(to);
    values.add(near(end, to));
    return new Samples(kept, values);
  }

  /**
   * One period of rows, taken from a time within them round to it again, at later or earlier times.
   */
  public Samples turned(double time, double begin) {
    double period = last() - first();
    double near = 1e-9 * period;
    boolean whole = time < first() + near || time > last() - near;
    double from = whole ? first() : time;
    List<Double> moved = new ArrayList<>(List.of(begin));
    List<double[]> values = new ArrayList<>(List.of(at(from, from + near)));
    for (int row = 0; row < 2 * size(); row++) {
      double since = times[row % size()] - from + (row < size() ? 0 : period);
      if (since > near && since < period - near) {
        moved.add(Math.max(moved.get(moved.size() - 1), begin + since));
        values.add(rows[row % size()]);
      }
    }
    double end = whole ? last() : time;
    moved.add(begin + period);
    values.add(at(end, end - near));
    return new Samples(moved, values);
  }

  /** The same rows, so much later. */
  public Samples shifted(double by) {
    return new Samples(
        Arrays.stream(times).mapToObj(time -> time + by).toList(), Arrays.asList(rows));
  }

  /** The same times, with each row changed. */
  public Samples map(UnaryOperator<double[]> change) {
    return new Samples(
        Arrays.stream(times).boxed().toList(),
        IntStream.range(0, size()).mapToObj(this::row).map(change).toList());
  }

  /** The rows with the values between them. They must span some time. */
  public Course course() {
    double[] joints =
        IntStream.range(0, times.length)
            .filter(
                row ->
                    row % ROWS_IN_A_PIECE == 0
                        || row + 1 == times.length
                        || times[row] == times[row + 1])
            .mapToDouble(row -> times[row])
            .distinct()
            .toArray();
    return new Course() {
      @Override
      public double[] joints() {
        return joints.clone();
      }

      @Override
      public double[] at(int piece, double time) {
        return near(rowAt(Math.min(time, Math.nextDown(joints[piece + 1]))), time);
      }
    };
  }
}
