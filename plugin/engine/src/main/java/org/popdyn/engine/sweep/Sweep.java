package org.popdyn.engine.sweep;

import org.popdyn.engine.Monitor;
import org.popdyn.engine.parallel.Parallel;

/** Runs some of a sweep's points on several threads, and hands on their fates in order. */
public final class Sweep {
  /** Each thread gets at least so many batches, so that all end together. */
  private static final int BATCHES = 4;

  /** Takes the points in their order, on the calling thread. */
  public interface Sink {
    void accept(int point, double[] values, Fate fate);
  }

  @SuppressWarnings("ArrayRecordComponent") // It is only handed on.
  private record Done(int first, double[][] points, Fate[] fates) {}

  private Sweep() {}

  /** Runs so many points from a first one. Only a few batches are in memory at once. */
  public static void run(
      Points points,
      int first,
      int count,
      Batches batches,
      int threads,
      Sink sink,
      Monitor monitor) {
    int size = Math.min(batches.size(), (count - 1) / (threads == 1 ? 1 : threads * BATCHES) + 1);
    int width = points.names().size();
    Parallel.inOrder(
        (count + size - 1) / size,
        threads,
        size == 1 ? 64 : 3,
        monitor,
        (index, quiet) -> {
          int from = index * size;
          double[][] values = new double[Math.min(size, count - from)][];
          for (int i = 0; i < values.length; i++) {
            values[i] = new double[width];
            points.values(first + from + i, values[i], 0);
          }
          return new Done(first + from, values, batches.fates(values, quiet));
        },
        done -> {
          for (int i = 0; i < done.fates.length; i++) {
            sink.accept(done.first + i, done.points[i], done.fates[i]);
          }
        });
  }
}
