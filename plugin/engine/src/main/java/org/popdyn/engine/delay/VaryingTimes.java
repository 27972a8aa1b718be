package org.popdyn.engine.delay;

import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.language.term.Enclosure;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Follows the time arguments that are no fixed delay. Each lies between two earlier
 * discontinuities, and when it crosses one, that has an echo (Guglielmi and Hairer, Adv. Comput.
 * Math. 29, 2008).
 */
final class VaryingTimes {
  /** A step that reads more steps of the past than this could pass over a pulse in them. */
  private static final int MOST_PAST_STEPS = 5;

  /**
   * Echoes through different varying delays do not coincide, so they multiply. Those beyond about
   * this many of one discontinuity are faint, and are left to the error control.
   */
  private static final int MOST_ECHOES = 100;

  /** Where no bound on a delay is known, the past is kept until it has this many numbers. */
  private static final int ROOMY = 1 << 21;

  /** From then on, as far back as this many times the longest delay so far. */
  private static final double SPARE_REACH = 4;

  private final DelaySystem system;
  private final Holding holding;
  private final int acting;
  private final int faintest;
  private final double reach;

  /** The time arguments where the stepper stands. */
  private final double[] arguments;

  /** The discontinuities that each acting argument lies between; NaN while it is in the future. */
  private final double[] lower;

  private final double[] upper;
  private double present;
  private double longestSeen;
  private double[] breaks = new double[16];
  private int[] orders = new int[breaks.length];
  private int breakCount;

  VaryingTimes(DelaySystem system, double end) {
    this.system = system;
    holding = system.problem.holding;
    Survey survey = system.problem.survey;
    Outline outline = system.problem.outline;
    acting = outline.actingTimes;
    int branches = acting + Math.min(survey.delays.length, 2);
    faintest = (int) Math.max(3, Math.log(MOST_ECHOES) / Math.log(Math.max(branches, 1.5)));
    arguments = new double[outline.times.size()];
    Arrays.fill(arguments, Double.NaN);
    lower = new double[acting];
    upper = new double[acting];
    double longest = 0;
    for (Term time : outline.times) {
      longest = Math.max(longest, boundOnDelay(time, end));
    }
    reach = longest;
  }

  /** The earliest time that must stay readable for a step from this time. */
  double earliestNeeded(double time) {
    boolean unbounded = !(reach < Double.POSITIVE_INFINITY);
    double varying =
        !unbounded
            ? reach
            : system.history.numbers() < ROOMY ? Double.MAX_VALUE : SPARE_REACH * longestSeen;
    double longest = Math.max(varying, system.problem.survey.longestDelay);
    return time - longest - 2 * system.resolution.margin(time);
  }

  /** Notes the arguments at a time that the solution has reached. */
  void moveTo(double time, double[] values, int offset) {
    present = time;
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = values[offset + i];
      longestSeen = system.noteDelay(time - arguments[i]);
    }
  }

  /** The order of the discontinuity that these arguments cause by what they have crossed. */
  int orderOfCrossings(double[] values, int offset) {
    int lowest = Discontinuities.SMOOTH;
    for (int i = 0; i < acting; i++) {
      double now = values[offset + i];
      if (now < lower[i] || now >= upper[i]) {
        int from = indexAfter(now < lower[i] ? now : Math.nextDown(upper[i]));
        int to = indexAfter(now < lower[i] ? lower[i] : now);
        for (int crossed = from; crossed < to; crossed++) {
          lowest = Math.min(lowest, orders[crossed] + 1);
        }
      }
    }
    return lowest;
  }

  /** Remembers a discontinuity of the solution, which is later than all before. */
  void remember(double time, int order) {
    if (acting == 0 || order >= faintest) {
      return;
    }
    // An argument that swings to and fro crosses each many times, so their number is bounded too.
    int withinReach = breakCount - indexAfter(time - longestSeen);
    if (order > Discontinuities.JUMP && withinReach > MOST_ECHOES * (faintest - order)) {
      return;
    }
    if (breakCount == breaks.length) {
      int dropped = Math.max(0, indexAfter(earliestNeeded(time)) - 1);
      int capacity = Math.max(breaks.length, 2 * (breakCount - dropped));
      breaks = Arrays.copyOfRange(breaks, dropped, dropped + capacity);
      orders = Arrays.copyOfRange(orders, dropped, dropped + capacity);
      breakCount -= dropped;
    }
    breaks[breakCount] = time;
    orders[breakCount++] = order;
  }

  /** Holds each argument between the discontinuities that it now lies between. */
  void hold() {
    for (int i = 0; i < acting; i++) {
      int next = indexAfter(arguments[i]);
      boolean undefined = isUndefined(arguments[i], present);
      lower[i] = undefined ? Double.NaN : next == 0 ? Double.NEGATIVE_INFINITY : breaks[next - 1];
      upper[i] =
          undefined ? Double.NaN : next == breakCount ? Double.POSITIVE_INFINITY : breaks[next];
      // Across anything less than a jump, the past itself is smoother than a value that is held.
      boolean jumpBefore = next > 0 && orders[next - 1] == Discontinuities.JUMP;
      boolean jumpAfter = next < breakCount && orders[next] == Discontinuities.JUMP;
      system.held[holding.earliest(i)] =
          undefined || jumpBefore ? lower[i] : Double.NEGATIVE_INFINITY;
      system.held[holding.latest(i)] =
          jumpAfter ? upper[i] - system.resolution.margin(upper[i]) : Double.POSITIVE_INFINITY;
    }
  }

  /** Whether any of these arguments has left the place where it is held. */
  boolean anyLeft(double time, double[] values, int offset) {
    for (int i = 0; i < acting; i++) {
      double now = values[offset + i];
      if (isUndefined(now, time) != Double.isNaN(lower[i]) || now < lower[i] || now >= upper[i]) {
        return true;
      }
    }
    return false;
  }

  /** Whether any argument passes so much of the past, on its way to these, as to miss a pulse. */
  boolean anyRaces(double[] values, int offset) {
    for (int i = 0; i < acting; i++) {
      if (system.history.detailBetween(arguments[i], values[offset + i]) > MOST_PAST_STEPS) {
        return true;
      }
    }
    return false;
  }

  /** Gives weight to the delays that are short beside a step of this length. True if any is. */
  boolean weigh(double length) {
    boolean any = false;
    for (int i = 0; i < acting; i++) {
      boolean isShort = present - arguments[i] < length / 2;
      system.held[holding.weightOfTime(i)] = isShort ? 1 : 0;
      any |= isShort;
    }
    return any;
  }

  private boolean isUndefined(double argument, double time) {
    return Double.isNaN(argument) || system.isFuture(argument, time);
  }

  /** The number of discontinuities at or before a time. */
  private int indexAfter(double time) {
    int found = Arrays.binarySearch(breaks, 0, breakCount, time + 0.0);
    while (found >= 0 && found + 1 < breakCount && breaks[found + 1] == time) {
      found++;
    }
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** A bound on a delay throughout the run, whatever the states; infinity if there is none. */
  private double boundOnDelay(Term time, double end) {
    Terms terms = new Terms();
    Term delay = Edges.cancelTime(terms.apply(Op.SUBTRACT, terms.time(), time), terms);
    Enclosure enclosure =
        new Enclosure(List.of(delay), Evaluator.of(system.problem.equations.parameterValues()));
    for (Term input : enclosure.inputs()) {
      enclosure.of(input).setAnything();
      if (input.op() == Op.TIME) {
        enclosure.of(input).set(system.start.time(), end);
      }
    }
    enclosure.propagate();
    double bound = enclosure.of(delay).high();
    return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
  }
}
