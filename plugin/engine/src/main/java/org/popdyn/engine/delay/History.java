package org.popdyn.engine.delay;

import java.util.Arrays;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.delay.integral.Solution;
import org.popdyn.engine.trajectory.Start;

/**
 * The past of a run: the given history before the start, and interpolants after it. It keeps only
 * the states that are read with a delay, and only as far back as the delays reach, so its size does
 * not grow with the length of the run.
 *
 * <p>After the accepted steps stands a draft of the step that is being tried, for delays that are
 * shorter than it.
 */
final class History implements Solution {
  private static final int FIRST_CAPACITY = 32;

  /** A segment holds from this time on: its beginning, less what rounding may take off it. */
  private static final int KEY = 0;

  /** The time at which its polynomials' variable is 0, and how fast that variable runs. */
  private static final int ORIGIN = 1;

  private static final int PACE = 2;

  /** The sum of the details of all steps before it. */
  private static final int DETAIL = 3;

  private static final int COEFFICIENTS = 4;

  /** An interpolant says little about a step that is longer than this many of its own. */
  private static final double MOST_EXTRAPOLATION = 2;

  private final Start start;
  private final Resolution resolution;
  private final double startKey;
  private final int[] kept;

  /** Where each kept state's coefficients begin in a segment. */
  private final int[] offsets;

  private final int denseSize;
  private final int segmentSize;
  private double[] ring;
  private int mask = FIRST_CAPACITY - 1;
  private int oldest;
  private int count;

  /** The newest segment that can be read: the draft, or the last accepted step. */
  private int newest = -1;

  private int lastRead;
  private double present;
  private double detail;
  private boolean smooth;
  private boolean draftRead;

  History(Start start, int stateCount, int[] kept, int denseSize, Resolution resolution) {
    this.start = start;
    this.kept = kept;
    this.denseSize = denseSize;
    this.resolution = resolution;
    present = start.time();
    startKey = present - resolution.blur(present);
    offsets = new int[stateCount];
    for (int i = 0; i < kept.length; i++) {
      offsets[kept[i]] = COEFFICIENTS + i * denseSize;
    }
    segmentSize = COEFFICIENTS + kept.length * denseSize;
    ring = new double[FIRST_CAPACITY * segmentSize];
  }

  /**
   * Keeps the step that the stepper has just tried, as far as a time.
   *
   * @param error its error as a share of what is allowed
   */
  void add(Stepper stepper, double until, double error) {
    write(stepper);
    detail += Math.sqrt(Math.sqrt(Math.min(error, 1)));
    present = until;
    smooth = true;
    newest = count++;
    if (count - oldest > mask) {
      grow();
    }
  }

  /** Forgets the steps that end before a time. */
  void forget(double before) {
    while (oldest + 1 < count && ring[place(oldest + 1)] < before) {
      oldest++;
    }
  }

  /** Drafts a step in which the states stay as they now are, after a discontinuity. */
  void restart(double[] state) {
    smooth = false;
    int place = open(present, 1);
    Arrays.fill(ring, place + COEFFICIENTS, place + segmentSize, 0);
    for (int i : kept) {
      ring[place + offsets[i]] = state[i];
    }
  }

  /** Drafts a step to this time: the last step continued if that is safe, or else a tangent. */
  void predict(Stepper stepper, double to) {
    int last = place(count - 1);
    if (smooth && (to - present) * ring[last + PACE] <= MOST_EXTRAPOLATION) {
      int place = open(ring[last + ORIGIN], ring[last + PACE]);
      System.arraycopy(
          ring, last + COEFFICIENTS, ring, place + COEFFICIENTS, segmentSize - COEFFICIENTS);
    } else {
      int place = open(present, 1);
      Arrays.fill(ring, place + COEFFICIENTS, place + segmentSize, 0);
      for (int i : kept) {
        ring[place + offsets[i]] = stepper.state()[i];
        ring[place + offsets[i] + 1] = stepper.rate(i);
      }
    }
    draftRead = false;
  }

  /**
   * Makes the step that was tried the draft.
   *
   * @param changes gets how far that moved each kept state
   * @return whether the old draft was read
   */
  boolean revise(Stepper stepper, DenseOutput dense, double[] changes) {
    boolean read = draftRead;
    double end = stepper.trialTime();
    double early = present + 0.4 * (end - present);
    int place = place(count);
    for (int i : kept) {
      changes[i] =
          Math.max(
              Math.abs(stepper.trial()[i] - read(place, i, end)),
              Math.abs(dense.value(i, early) - read(place, i, early)));
    }
    write(stepper);
    draftRead = false;
    return read;
  }

  /** Drops the draft, for a step that no delay is shorter than. */
  void closeDraft() {
    newest = count - 1;
  }

  /** The beginning of a step; infinity if it is not yet over. */
  double beginningOf(int step) {
    return step <= count - 1 ? ring[place(step) + ORIGIN] : Double.POSITIVE_INFINITY;
  }

  /**
   * How much happened between two times: roughly the number of steps that accuracy alone demanded.
   * Steps that were cut short for other reasons count for little.
   */
  double detailBetween(double one, double other) {
    return Math.abs(
        ring[place(find(one, lastRead)) + DETAIL] - ring[place(find(other, lastRead)) + DETAIL]);
  }

  /** The number of steps that are kept. */
  int size() {
    return kept.length == 0 ? 0 : count - oldest;
  }

  /** The number of values that are kept. */
  int numbers() {
    return size() * segmentSize;
  }

  @Override
  public double start() {
    return start.time();
  }

  @Override
  public int firstStep() {
    return oldest;
  }

  @Override
  public int stepCount() {
    return count;
  }

  @Override
  public double stepStart(int step) {
    return step == count ? present : ring[place(step) + ORIGIN];
  }

  @Override
  public int stepAt(double time) {
    int step = time >= present ? count : Math.min(count, find(time, lastRead));
    while (step > oldest && stepStart(step) > time) {
      step--;
    }
    return step;
  }

  @Override
  public double value(int state, double time) {
    if (!(time >= startKey) || newest < 0 || offsets[state] == 0) {
      return start.history(state, Math.min(time, start.time()));
    }
    lastRead = find(time, lastRead);
    return read(use(lastRead, time), state, time);
  }

  /** Reads several states at once, as {@link org.popdyn.engine.language.compile.Past} does. */
  int values(double time, int[] states, int[] slots, double[] frame, int hint) {
    if (time < startKey || newest < 0) {
      for (int i = 0; i < states.length; i++) {
        frame[slots[i]] = start.history(states[i], Math.min(time, start.time()));
      }
      return hint;
    }
    int step = hint;
    int place = place(step);
    if (step < oldest || step >= newest || time < ring[place] || time >= ring[place(step + 1)]) {
      step = find(time, hint);
      place = use(step, time);
    }
    double share = (time - ring[place + ORIGIN]) * ring[place + PACE];
    frame[slots[0]] = DenseOutput.polynomial(ring, place + offsets[states[0]], denseSize, share);
    for (int i = 1; i < states.length; i++) {
      frame[slots[i]] = DenseOutput.polynomial(ring, place + offsets[states[i]], denseSize, share);
    }
    return step;
  }

  /** The segment that holds a time, or the oldest. Most often it is the hint, or beside it. */
  int find(double time, int hint) {
    int low = oldest;
    int high = Math.max(low, newest);
    int near = Math.max(low, Math.min(hint, high));
    if (ring[place(near)] <= time) {
      if (near == high || time < ring[place(near + 1)]) {
        return near;
      }
      low = near + 1;
      high = low < high && time < ring[place(low + 1)] ? low : high;
    } else {
      high = Math.max(low, near - 1);
      low = ring[place(high)] <= time ? high : low;
    }
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (ring[place(middle)] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private int use(int step, double time) {
    int place = place(step);
    draftRead |= step == count;
    if (time < ring[place + KEY]) {
      throw new RunFailedException(
          "At time "
              + Numbers.brief(present)
              + " a delay reaches back to time "
              + Numbers.brief(time)
              + ", far beyond any before it, and the past is no longer kept that far. Give the delay a bound, as in min(delay, 1000).");
    }
    return place;
  }

  private double read(int place, int state, double time) {
    double share = (time - ring[place + ORIGIN]) * ring[place + PACE];
    return DenseOutput.polynomial(ring, place + offsets[state], denseSize, share);
  }

  private void write(Stepper stepper) {
    int place = open(stepper.time(), 1 / (stepper.trialTime() - stepper.time()));
    for (int state : kept) {
      stepper.writeInterpolant(state, ring, place + offsets[state]);
    }
  }

  private int open(double origin, double pace) {
    int place = place(count);
    double key = present - resolution.blur(present);
    ring[place + KEY] = count == 0 ? key : Math.max(key, ring[place(count - 1) + KEY]);
    ring[place + ORIGIN] = origin;
    ring[place + DETAIL] = detail;
    ring[place + PACE] = Math.min(pace, Double.MAX_VALUE);
    newest = count;
    return place;
  }

  private int place(int step) {
    return (step & mask) * segmentSize;
  }

  private void grow() {
    Limits.checkHistory(2L * ring.length);
    double[] larger = new double[2 * ring.length];
    int largerMask = 2 * mask + 1;
    for (int step = oldest; step < count; step++) {
      System.arraycopy(ring, place(step), larger, (step & largerMask) * segmentSize, segmentSize);
    }
    ring = larger;
    mask = largerMask;
  }
}
