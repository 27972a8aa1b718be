package org.popdyn.engine.trajectory;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The times of a trajectory's rows, in ascending order. There is at least one. */
public interface OutputTimes {
  int count();

  double time(int row);

  default double last() {
    return time(count() - 1);
  }

  /** These times, sorted, and each once. */
  static OutputTimes of(double... times) {
    double[] sorted = Arrays.stream(times).map(time -> time + 0.0).sorted().distinct().toArray();
    return of(sorted.length, row -> sorted[row]);
  }

  /** Times that are computed when they are needed. */
  static OutputTimes of(int count, IntToDoubleFunction time) {
    return new OutputTimes() {
      @Override
      public int count() {
        return count;
      }

      @Override
      public double time(int row) {
        return time.applyAsDouble(row);
      }
    };
  }
}
