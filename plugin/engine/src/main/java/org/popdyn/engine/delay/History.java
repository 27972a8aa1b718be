package org.popdyn.engine.delay;

import java.util.List;
import org.popdyn.engine.Limits;
import org.popdyn.engine.language.compile.Lookup;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.trajectory.Start;

/**
 * The past of a run: the given history before the start, and interpolants after it. It keeps only
 * the states that are read with a delay, and only as far back as the longest delay, so its size
 * does not grow with the length of the run.
 */
final class History implements Past {
  private static final int FIRST_CAPACITY = 16;

  private final Start start;
  private final double reach;
  private final int[] kept;

  /** Where each kept state's coefficients begin in a segment. */
  private final int[] offsets;

  private final int denseSize;

  /** A segment is a step's beginning, its end, and the coefficients of each kept state. */
  private final int segmentSize;

  private double[] ring;
  private int capacity = FIRST_CAPACITY;
  private int oldest;
  private int count;
  private int lastRead;

  /** {@code lookups} are those that can reach a time after the start. */
  History(Start start, int stateCount, List<Lookup> lookups, int denseSize) {
    this.start = start;
    this.denseSize = denseSize;
    reach = lookups.stream().mapToDouble(Lookup::delay).max().orElse(0);
    kept = lookups.stream().mapToInt(Lookup::state).distinct().toArray();
    offsets = new int[stateCount];
    for (int i = 0; i < kept.length; i++) {
      offsets[kept[i]] = 2 + i * denseSize;
    }
    segmentSize = 2 + kept.length * denseSize;
    ring = new double[capacity * segmentSize];
  }

  /**
   * Keeps the step that the stepper has just tried, and forgets what no time in or after it can
   * reach.
   */
  void add(Stepper stepper) {
    if (kept.length == 0) {
      return;
    }
    while (count > 1 && ring[place(0) + 1] < stepper.time() - reach) {
      oldest = (oldest + 1) & (capacity - 1);
      count--;
      lastRead = Math.max(0, lastRead - 1);
    }
    if (count == capacity) {
      grow();
    }
    int place = place(count++);
    ring[place] = stepper.time();
    ring[place + 1] = stepper.trialTime();
    for (int state : kept) {
      stepper.writeInterpolant(state, ring, place + offsets[state]);
    }
  }

  /**
   * The end of the step that lies so many after the one at a time; infinity if there is none yet.
   */
  double endOfLaterStep(double time, int steps) {
    int segment = count == 0 ? 0 : find(time) + steps;
    return segment < count ? ring[place(segment) + 1] : Double.POSITIVE_INFINITY;
  }

  /** The number of steps that are kept. */
  int size() {
    return count;
  }

  @Override
  public double value(int state, double time) {
    if (time < start.time() || count == 0 || offsets[state] == 0) {
      return start.value(state, Math.min(time, start.time()));
    }
    int place = place(find(time));
    double share = (time - ring[place]) / (ring[place + 1] - ring[place]);
    return DenseOutput.polynomial(ring, place + offsets[state], denseSize, share);
  }

  /** The segment that holds a time. Most often it is the one last read, or the next. */
  private int find(double time) {
    int low = 0;
    int high = count - 1;
    if (ring[place(lastRead)] <= time) {
      low = lastRead;
      if (low + 2 <= high && time < ring[place(low + 2)]) {
        high = low + 1;
      }
    } else {
      high = Math.max(0, lastRead - 1);
    }
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (ring[place(middle)] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    lastRead = low;
    return low;
  }

  private int place(int segment) {
    return ((oldest + segment) & (capacity - 1)) * segmentSize;
  }

  private void grow() {
    Limits.checkHistory(2L * ring.length);
    double[] larger = new double[2 * ring.length];
    int wrap = place(0);
    System.arraycopy(ring, wrap, larger, 0, ring.length - wrap);
    System.arraycopy(ring, 0, larger, ring.length - wrap, wrap);
    ring = larger;
    oldest = 0;
    capacity *= 2;
  }
}
