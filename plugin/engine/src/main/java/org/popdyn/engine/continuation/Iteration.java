package org.popdyn.engine.continuation;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.equilibrium.StepMap;

/** Where a map leads from a start: it is iterated until it repeats, or for a limited time. */
final class Iteration {
  private static final int ROUND = 250;
  private static final int ROUNDS = 12;
  private static final double REPEATS = 1e-6;

  /** A count that has fallen to this share of its peak has died out. */
  private static final double GONE = 1e-25;

  private final List<double[]> tail = new ArrayList<>();
  private int period;

  Iteration(StepMap map, Parameters p, double[] start, int longest, Runnable pulse) {
    double[] x = start;
    double[] peaks = start.clone();
    for (int round = 0;
        round < ROUNDS && period == 0 && Double.isFinite(Vectors.largest(x));
        round++) {
      if (round <= ROUNDS / 2) {
        tail.clear();
      }
      double[] recent = new double[x.length];
      for (int step = 0; step < ROUND; step++) {
        pulse.run();
        x = map.next(map.startTime(), x, p);
        tail.add(x);
        for (int i = 0; i < x.length; i++) {
          recent[i] = Math.max(recent[i], Math.abs(x[i]));
        }
      }
      for (int i = 0; i < x.length; i++) {
        peaks[i] = Math.max(peaks[i], recent[i]);
        x[i] = recent[i] < GONE * peaks[i] ? 0 : x[i];
      }
      period = repetition(longest);
    }
  }

  /** Swings that die away slowly nearly repeat too, but not far better than after fewer steps. */
  private int repetition(int longest) {
    double closest = 1;
    for (int steps = 1; steps <= longest && Double.isFinite(Vectors.largest(last())); steps++) {
      double gap = Vectors.largest(Iterate.differences(last(), tail.get(tail.size() - 1 - steps)));
      if (gap < REPEATS * closest) {
        return steps;
      }
      closest = Math.min(closest, gap);
    }
    return 0;
  }

  /** The steps after which it repeats; 0 if it does not. */
  int period() {
    return period;
  }

  double[] last() {
    return tail.get(tail.size() - 1);
  }

  /** Its last period, or else its later half. */
  List<double[]> tail() {
    return period == 0 ? tail : tail.subList(tail.size() - period, tail.size());
  }
}
