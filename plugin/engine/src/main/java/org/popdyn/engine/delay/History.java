package org.popdyn.engine.delay;

import static org.popdyn.engine.delay.Layout.DETAIL;
import static org.popdyn.engine.delay.Layout.KEY;
import static org.popdyn.engine.delay.Layout.ORIGIN;
import static org.popdyn.engine.delay.Layout.PACE;
import static org.popdyn.engine.delay.Layout.POWERS;

import java.util.function.Consumer;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.delay.integral.Solution;
import org.popdyn.engine.language.compile.Readings;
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

  /** The place of the segment that holds the given history, if that is constant. */
  private static final int GIVEN = 0;

  /** An interpolant says little about a step that is longer than this many of its own. */
  private static final double MOST_EXTRAPOLATION = 2;

  private final Start start;
  private final Resolution resolution;
  private final double startKey;
  private final Layout layout;
  private final int[] offsets;
  private final int segmentSize;

  /** The given history's segment, and then a ring of the steps' segments. */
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

  History(Start start, Layout layout, Resolution resolution) {
    this.start = start;
    this.layout = layout;
    this.resolution = resolution;
    present = start.time();
    startKey = present - resolution.blur(present);
    offsets = layout.offsets;
    segmentSize = layout.size;
    ring = new double[(1 + FIRST_CAPACITY) * segmentSize];
    if (start.hasConstantHistory()) {
      layout.writeLevel(start.historyAt(present), ring, GIVEN);
    }
  }

  /**
   * Keeps the step that the stepper has just tried, as far as a time.
   *
   * @param error its error as a share of what is allowed
   */
  void add(Stepper stepper, double until, double error) {
    write(stepper);
    detail += error < 1 ? Math.sqrt(Math.sqrt(error)) : 1;
    present = until;
    smooth = true;
    newest = count++;
    if (count - oldest > mask) {
      grow();
    }
  }

  /** Applies a linear map of the states to the steps that are kept, with room for all states. */
  void rework(Consumer<double[]> map, double[] room) {
    for (int step = oldest; step < count && layout.kept.length > 0; step++) {
      for (int power = 0; power < layout.denseSize; power++) {
        for (int state : layout.kept) {
          room[state] = ring[place(step) + offsets[state] + power];
        }
        map.accept(room);
        layout.writePower(power, room, ring, place(step));
      }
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
    layout.writeLevel(state, ring, open(present, 1));
  }

  /** Drafts a step to this time: the last step continued if that is safe, or else a tangent. */
  void predict(Stepper stepper, double to) {
    int last = place(count - 1);
    if (smooth && (to - present) * ring[last + PACE] <= MOST_EXTRAPOLATION) {
      int place = open(ring[last + ORIGIN], ring[last + PACE]);
      System.arraycopy(ring, last + POWERS, ring, place + POWERS, segmentSize - POWERS);
    } else {
      int place = open(present, 1);
      layout.writeLevel(stepper.state(), ring, place);
      layout.writePower(1, stepper.rates(), ring, place);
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
    for (int i : layout.kept) {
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
    return layout.kept.length == 0 ? 0 : count - oldest;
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
    if (isGiven(time) || offsets[state] == 0) {
      return layout.valueOf(state, start.historyAt(Math.min(time, start.time())));
    }
    lastRead = find(time, lastRead);
    return read(use(lastRead, time), state, time);
  }

  /** Fills in a formula's readings, as {@link org.popdyn.engine.language.compile.Past} does. */
  void read(double time, Readings readings, double[] frame) {
    // Many models have one reading, and entering the loops costs more than that does.
    if (readings.states.length == 1) {
      int state = readings.states[0];
      double when = time - readings.delays[0];
      int place = placeOf(when, readings.hints, 0);
      frame[readings.slots[0]] = isFormula(place) ? value(state, when) : read(place, state, when);
    } else {
      readSeveral(time, readings, frame);
    }
  }

  private void readSeveral(double time, Readings readings, double[] frame) {
    double[] delays = readings.delays;
    int[] places = readings.places;
    double[] shares = readings.shares;
    boolean plain = true;
    for (int i = 0; i < delays.length; i++) {
      double when = time - delays[i];
      int place = placeOf(when, readings.hints, i);
      places[i] = place;
      shares[i] = shareOf(place, when);
      plain &= ring[place + POWERS] <= DenseOutput.FEWEST_POWERS;
    }
    int powers = plain ? DenseOutput.FEWEST_POWERS : layout.denseSize;
    int[] states = readings.states;
    for (int i = 0; i < states.length; i++) {
      int delay = readings.delayOf[i];
      frame[readings.slots[i]] =
          DenseOutput.polynomial(ring, places[delay] + offsets[states[i]], powers, shares[delay]);
    }
    if (isFormula(places[delays.length - 1])) {
      readGiven(time, readings, frame);
    }
  }

  private void readGiven(double time, Readings readings, double[] frame) {
    for (int i = 0; i < readings.states.length; i++) {
      int delay = readings.delayOf[i];
      if (readings.places[delay] == GIVEN) {
        frame[readings.slots[i]] = value(readings.states[i], time - readings.delays[delay]);
      }
    }
  }

  /** The segments, for code that reads them itself. Valid until a step is added. */
  double[] record() {
    return ring;
  }

  /**
   * Finds the segments that delays read at rising times. Writes, for each delay and then each time,
   * the segment's place in the {@link #record} and the value of its polynomials' variable.
   *
   * @param hints for each delay, where the last search ended
   * @return the most coefficients that any of them uses; 0 if a history that changes is read
   */
  int locate(double[] times, double[] delays, int[] hints, double[] into, int first) {
    double powers = DenseOutput.FEWEST_POWERS;
    int next = first;
    for (int i = 0; i < delays.length; i++) {
      for (double time : times) {
        double when = time - delays[i];
        int place = placeOf(when, hints, i);
        if (isFormula(place)) {
          return 0;
        }
        powers = ring[place + POWERS] > powers ? ring[place + POWERS] : powers;
        into[next++] = place;
        into[next++] = shareOf(place, when);
      }
    }
    return (int) powers;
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

  /** The place of the segment that holds a time. The search begins at a hint, and updates it. */
  private int placeOf(double time, int[] hints, int index) {
    int step = hints[index];
    int place = place(step);
    if (step >= oldest && step + 1 < newest && time >= ring[place]) {
      int next = place(step + 1);
      if (time < ring[next]) {
        return place;
      }
      if (time < ring[place(step + 2)]) {
        hints[index]++;
        return next;
      }
    }
    if (isGiven(time)) {
      return GIVEN;
    }
    hints[index] = find(time, step);
    return use(hints[index], time);
  }

  private boolean isGiven(double time) {
    return !(time >= startKey) || newest < 0;
  }

  /** Whether a segment only stands for a history that must be evaluated. */
  private boolean isFormula(int place) {
    return place == GIVEN && !start.hasConstantHistory();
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
    return DenseOutput.polynomial(
        ring, place + offsets[state], layout.denseSize, shareOf(place, time));
  }

  private double shareOf(int place, double time) {
    return (time - ring[place + ORIGIN]) * ring[place + PACE];
  }

  private void write(Stepper stepper) {
    int place = open(stepper.time(), 1 / (stepper.trialTime() - stepper.time()));
    layout.write(stepper.interpolants(), stepper.powers(), ring, place);
  }

  private int open(double origin, double pace) {
    int place = place(count);
    double key = present - resolution.blur(present);
    double lastKey = count == 0 ? key : ring[place(count - 1) + KEY];
    ring[place + KEY] = key > lastKey ? key : lastKey;
    ring[place + ORIGIN] = origin;
    ring[place + DETAIL] = detail;
    ring[place + PACE] = pace < Double.MAX_VALUE ? pace : Double.MAX_VALUE;
    newest = count;
    return place;
  }

  private int place(int step) {
    return (1 + (step & mask)) * segmentSize;
  }

  private void grow() {
    Limits.checkHistory(2L * ring.length);
    double[] old = ring;
    int oldMask = mask;
    ring = new double[2 * old.length - segmentSize];
    mask = 2 * mask + 1;
    System.arraycopy(old, GIVEN, ring, GIVEN, segmentSize);
    for (int step = oldest; step < count; step++) {
      System.arraycopy(old, (1 + (step & oldMask)) * segmentSize, ring, place(step), segmentSize);
    }
  }
}
