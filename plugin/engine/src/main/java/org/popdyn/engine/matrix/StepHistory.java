package org.popdyn.engine.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Limits;
import org.popdyn.engine.language.compile.Lookup;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.trajectory.Start;

/** The last few censuses of the states that are read with a delay. */
final class StepHistory implements Past {
  private final Start start;

  /** A ring for each state, indexed by step; empty for a state that is never delayed. */
  private final double[][] rings;

  private final int[] kept;
  private int steps;

  StepHistory(Start start, int stateCount, List<Lookup> lookups, int lastStep) {
    this.start = start;
    int[] lengths = new int[stateCount];
    for (Lookup lookup : lookups) {
      if (lookup.delay() <= lastStep) {
        lengths[lookup.state()] = Math.max(lengths[lookup.state()], (int) lookup.delay() + 1);
      }
    }
    Limits.checkHistory(Arrays.stream(lengths).asLongStream().sum());
    rings = Arrays.stream(lengths).mapToObj(double[]::new).toArray(double[][]::new);
    kept = IntStream.range(0, stateCount).filter(state -> lengths[state] > 0).toArray();
  }

  /** Keeps the next census, beginning with the one at the start. */
  void add(double[] census) {
    for (int state : kept) {
      rings[state][steps % rings[state].length] = census[state];
    }
    steps++;
  }

  @Override
  public double value(int state, double time) {
    long step = Math.round(time - start.time());
    return step < 0 ? start.value(state, time) : rings[state][(int) step % rings[state].length];
  }
}
