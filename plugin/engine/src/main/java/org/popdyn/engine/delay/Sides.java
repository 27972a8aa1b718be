package org.popdyn.engine.delay;

import java.util.List;

/**
 * Holds the switches and varying times where they are at the beginning of a stretch, and finds when
 * the first of them changes.
 */
final class Sides {
  private static final int MOST_BISECTIONS = 80;

  /** After this many stutters the bends are taken to flip by rounding noise. */
  private static final int MOST_STUTTERS = 4;

  private final DelaySystem system;
  private final VaryingTimes varying;
  private final DenseOutput dense;
  private final List<Switch> switches;
  private final int count;
  private final HiddenSwitches hidden;

  /** The sides and then the time arguments, where they were last evaluated. */
  private final double[] values;

  private final boolean[] flipped;
  private final double[] found;
  private final double graceShare;
  private double lastUnchanged;

  /** How many steps in a row have ended at once, on nothing but bends. */
  private int stutters;

  Sides(DelaySystem system, VaryingTimes varying, DenseOutput dense, double tolerance) {
    graceShare = 0.1 * Math.sqrt(tolerance);
    this.system = system;
    this.varying = varying;
    this.dense = dense;
    switches = system.problem.outline.switches;
    count = switches.size();
    values = new double[count + system.problem.outline.times.size()];
    flipped = new boolean[count];
    found = new double[count];
    hidden = new HiddenSwitches(system, dense, flipped, this::changedAt);
  }

  /** The order of the echo that the varying times have by now. */
  int orderOfCrossings(double time, double[] state) {
    if (values.length == count) {
      return Discontinuities.SMOOTH;
    }
    evaluate(time, state);
    return varying.orderOfCrossings(values, count);
  }

  /**
   * Holds all where it is now.
   *
   * @param trusted whether the state is still as it was at the last change
   */
  void hold(double time, double[] state, boolean trusted) {
    if (values.length > 0) {
      evaluate(time, state);
      for (int i = 0; i < count; i++) {
        // At a bend both sides are the same, and the one that was found is where the solution goes.
        boolean bent = trusted && hasFlipped(i) && switches.get(i).term().op().bends();
        system.held[i] = bent && !Double.isNaN(values[i]) ? found[i] : values[i];
      }
      varying.moveTo(system.inside(time), values, count);
      varying.hold();
    }
  }

  /** The first time in the step that was tried at which anything has changed; else infinity. */
  double firstChange(double from, double to, double wanted) {
    lastUnchanged = to;
    if (values.length == 0) {
      return Double.POSITIVE_INFINITY;
    }
    // A bend that is passed by this much costs an error of only its square.
    double first = stutters > MOST_STUTTERS ? Math.min(to, from + graceShare * wanted) : from;
    double changed = changedAt(to) ? bisect(first, to) : Double.POSITIVE_INFINITY;
    mark(Math.min(changed, to), changed <= to);
    double earlier = hidden.find(first, lastUnchanged);
    if (earlier < changed && !StepControl.isShortest(from, earlier)) {
      changed = bisect(first, earlier);
      mark(changed, true);
    }
    return changed;
  }

  /** Notes how soon a step that is taken has met a change, beside the length that was wanted. */
  void note(double progress, double wanted) {
    boolean bent = false;
    boolean jumped = false;
    for (int i = 0; i < count; i++) {
      bent |= hasFlipped(i);
      jumped |= hasFlipped(i) && !switches.get(i).term().op().bends();
    }
    stutters = bent && !jumped && progress < 10 * graceShare * wanted ? stutters + 1 : 0;
  }

  /** The time just before that change, or the end of a step without one. */
  double lastUnchanged() {
    return lastUnchanged;
  }

  /** Whether a varying time runs through too much of the past in a step to this time. */
  boolean races(double to) {
    if (values.length == count) {
      return false;
    }
    evaluate(to, dense.at(to));
    return varying.anyRaces(values, count);
  }

  /** Notes that the solution has reached the time last asked about in {@link #races}. */
  void moveTo(double time) {
    varying.moveTo(time, values, count);
  }

  /** Whether this switch is among those that flipped at the change last found. */
  boolean hasFlipped(int index) {
    return flipped[index] && !system.sliding.slidesOn(index);
  }

  /** Whether one of those was not held, so that the rates in the step may have seen it flip. */
  boolean anyFlippedUnheld() {
    for (int i = 0; i < count; i++) {
      if (hasFlipped(i) && !system.problem.holding.holds(i)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Puts a state that has just passed a fixed threshold as close to it as can be. Otherwise a
   * population that a rule stops at 0 would be left at -1e-16, and could grow from there.
   */
  void snap(double time, double[] state) {
    for (int i = 0; i < count; i++) {
      Switch.Threshold threshold = hasFlipped(i) ? switches.get(i).threshold() : null;
      if (threshold != null && !Double.isNaN(found[i])) {
        double passed = state[threshold.state()];
        double level = system.problem.valueOf(threshold.level());
        state[threshold.state()] = level;
        evaluate(time, state);
        if (!differs(i) && switches.get(i).compares()) {
          state[threshold.state()] = Math.nextAfter(level, passed);
          evaluate(time, state);
          state[threshold.state()] = differs(i) ? state[threshold.state()] : passed;
        }
      }
    }
  }

  private double bisect(double from, double to) {
    double before = from;
    double after = to;
    for (int i = 0; i < MOST_BISECTIONS; i++) {
      double middle = before + (after - before) / 2;
      if (middle <= before || middle >= after) {
        break;
      }
      if (changedAt(middle)) {
        after = middle;
      } else {
        before = middle;
      }
    }
    lastUnchanged = before;
    return after;
  }

  /** Marks the switches that the search for hidden flips has no need to look at. */
  private void mark(double time, boolean changed) {
    if (changed) {
      evaluate(time, dense.at(time));
    }
    for (int i = 0; i < count; i++) {
      flipped[i] = system.sliding.slidesOn(i) || (changed && differs(i));
      found[i] = values[i];
    }
  }

  private boolean changedAt(double time) {
    double[] state = dense.at(time);
    evaluate(time, state);
    for (int i = 0; i < count; i++) {
      if (differs(i) && !system.sliding.slidesOn(i)) {
        return true;
      }
    }
    return varying.anyLeft(system.inside(time), values, count)
        || (system.sliding.isActive() && system.sliding.ends(time, state));
  }

  private boolean differs(int index) {
    return Double.compare(values[index] + 0.0, system.held[index] + 0.0) != 0;
  }

  private void evaluate(double time, double[] state) {
    system.evaluate(DelayProblem.Code.SIDES, time, state, values);
  }
}
