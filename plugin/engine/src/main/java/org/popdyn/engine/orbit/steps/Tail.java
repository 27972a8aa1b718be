package org.popdyn.engine.orbit.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.orbit.Samples;

/** The last rows of a projection, with all its events. The columns are the stages and outputs. */
final class Tail {
  /**
   * A stage that has fallen to this share of its peak counts against that, as it may be dying out.
   */
  private static final double FAINT = 1e-9;

  final Samples rows;

  /** For each stage, the size against which differences count. */
  final double[] sizes;

  private final double[] peaks;

  Tail(Model model, int stages, int steps, int kept, Monitor monitor) {
    List<Double> times = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    double[] highest = new double[stages];
    int[] step = {0};
    Projection.run(
        model,
        steps,
        (time, states, outputs) -> {
          for (int i = 0; i < stages; i++) {
            highest[i] = Math.max(highest[i], Math.abs(states[i]));
          }
          if (step[0]++ > steps - kept) {
            times.add(time);
            values.add(
                DoubleStream.concat(Arrays.stream(states, 0, stages), Arrays.stream(outputs))
                    .toArray());
          }
        },
        monitor);
    rows = new Samples(times, values);
    peaks = highest;
    sizes = new double[stages];
    Arrays.setAll(
        sizes, i -> Math.max(size(i, rows.size() / 2, rows.size()), FAINT * peaks[i] + 1e-300));
  }

  /** The largest size of a stage between two rows. */
  double size(int stage, int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(row -> Math.abs(rows.value(row, stage)))
        .max()
        .orElse(0);
  }

  /** The first stage that is at its peak and has grown over half the rows; or -1. */
  int growing() {
    int half = rows.size() / 2;
    return IntStream.range(0, sizes.length)
        .filter(i -> sizes[i] >= peaks[i] && sizes[i] > 1 && sizes[i] > 1.0001 * size(i, 0, half))
        .findFirst()
        .orElse(-1);
  }

  /** The first stage that moves the same way in every stride of the rows; or -1. */
  int creeping(int stride) {
    for (int i = 0; i < sizes.length; i++) {
      int stage = i;
      double way = Math.signum(rows.value(stride, stage) - rows.value(0, stage));
      if (IntStream.range(stride, rows.size())
          .allMatch(row -> way * (rows.value(row, stage) - rows.value(row - stride, stage)) > 0)) {
        return stage;
      }
    }
    return -1;
  }

  /** The fewest steps, a multiple of a turn, after which the rows repeat within a share; or 0. */
  int repeat(int turn, double tolerance) {
    for (int period = turn; 3 * period <= rows.size(); period += turn) {
      int length = period;
      int checked = Math.min(rows.size() - period, Math.max(2 * period, 32));
      if (IntStream.range(0, checked)
          .allMatch(back -> gap(rows.size() - 1 - back, length) < tolerance)) {
        return period;
      }
    }
    return 0;
  }

  /** How much a row differs from one so many before. */
  double gap(int row, int back) {
    return Cycle.distance(rows.row(row), rows.row(row - back), sizes);
  }

  /** So many rows from one on, with the stages that are dying out at 0. */
  List<double[]> counts(int first, int length) {
    List<double[]> counts = IntStream.range(first, first + length).mapToObj(rows::row).toList();
    for (int i = 0; i < sizes.length; i++) {
      int stage = i;
      if (size(i, first, first + length) < FAINT * FAINT * peaks[i]) {
        counts.forEach(row -> row[stage] = 0);
      }
    }
    return counts;
  }

  /** The farthest that a cycle is from the rows that follow one, which it should be like. */
  double distance(Cycle cycle, int first) {
    return IntStream.range(0, cycle.length())
        .mapToDouble(step -> Cycle.distance(rows.row(first + step), cycle.points[step], sizes))
        .max()
        .orElse(0);
  }
}
