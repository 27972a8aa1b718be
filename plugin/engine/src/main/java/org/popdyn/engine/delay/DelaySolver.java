package org.popdyn.engine.delay;

import java.util.List;
import java.util.function.Consumer;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.trajectory.Events;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Recurrence;
import org.popdyn.engine.trajectory.TrajectorySink;

/**
 * Solves ordinary and delay differential equations with events. docs/methods.md describes how.
 *
 * <p>The estimated error of each step is at most the tolerance times each state's own size. The run
 * is a chain of smooth stretches: steps end on events, on switches and on the echoes of both, which
 * are foreseen where they depend on the time alone and are otherwise located within the step. A run
 * fails, naming the state and the time, if the tolerance cannot be met or it would never end.
 */
public final class DelaySolver {
  private static final int BETWEEN_REPORTS = 64;
  private static final int BETWEEN_PACE_CHECKS = 1 << 21;

  /**
   * A model that depends on the time is looked at in at least this many steps, however quiet it is.
   */
  private static final int FEWEST_FORCED_STEPS = 100;

  /** A change within this share of a step from its end, or its beginning, is taken as found. */
  private static final double NEAR = 1e-6;

  private static final int MOST_AIMS = 3;

  /** How often in a row switches may flip with next to no time between. */
  private static final int MOST_CROWDED = 500;

  private final double end;
  private final DelaySystem system;
  private final Stepper stepper;
  private final DenseOutput dense;
  private final ErrorNorm norm;
  private final StepControl control;
  private final Discontinuities discontinuities;
  private final VaryingTimes varying;
  private final Sides sides;
  private final Poles poles;
  private final Overlap overlap;
  private final Lookout lookout;
  private final Events events;
  private final Extinctions extinctions;
  private final Recurrence flips;
  private final Rows rows;

  /** The state at the end of a stretch, where events change it. */
  private final double[] arrival;

  /** Where the present stretch ends at the latest. */
  private double stop;

  /** Where the next step ends at the latest, because of what the last try has shown. */
  private double aim = Double.POSITIVE_INFINITY;

  private int aims;
  private long attempts;
  private long accepted;
  private int mostKept;
  private double timeAtPaceCheck;

  /**
   * What a run cost.
   *
   * @param mostKept the largest number of steps that the history held at once
   */
  public record Work(long acceptedSteps, long rejectedSteps, int mostKept) {}

  DelaySolver(
      DelayProblem problem,
      OutputTimes times,
      double tolerance,
      TrajectorySink sink,
      Monitor monitor) {
    end = times.last();
    system = new DelaySystem(problem, end, tolerance, monitor);
    double start = system.start.time();
    double span = end - start;
    arrival = system.start.initialValues();
    Shortcut shortcut = problem.unrolled.shortcutFor(system);
    stepper = new Stepper(system::rates, system::jacobian, shortcut, tolerance, start, arrival);
    dense = new DenseOutput(stepper);
    rows = new Rows(system, stepper, dense, times, tolerance, sink, monitor);
    norm = new ErrorNorm(tolerance, arrival, system::rounding);
    control =
        new StepControl(
            stepper, span * 1e-6, problem.outline.forced ? span / FEWEST_FORCED_STEPS : span);
    discontinuities = foresee(monitor);
    varying = new VaryingTimes(system, end);
    sides = new Sides(system, varying, dense, tolerance);
    poles = new Poles(system);
    overlap = new Overlap(system, stepper, dense, norm, varying);
    lookout = new Lookout(system, stepper, dense, span);
    events = DelayEvents.of(system, end, monitor);
    extinctions = new Extinctions(problem.equations.stateNames(), stepper, norm, monitor);
    flips = new Recurrence(start, end, MOST_CROWDED);
    timeAtPaceCheck = start;
  }

  /** Gives a row for each output time. None may lie before the model's start. */
  public static Work solve(
      Equations equations,
      OutputTimes times,
      double tolerance,
      TrajectorySink sink,
      Monitor monitor) {
    return prepare(equations).solve(times, tolerance, sink, monitor);
  }

  /** Does the work that all runs of these equations share. */
  public static DelayProblem prepare(Equations equations) {
    return new DelayProblem(equations, UnrolledCode.PATIENCE);
  }

  Work run() {
    begin();
    while (stepper.time() < end) {
      step();
    }
    return new Work(accepted, attempts - accepted, mostKept);
  }

  void begin() {
    boolean jumps = !system.start.isContinuous();
    arrive(system.start.time(), jumps ? Discontinuities.JUMP : Discontinuities.RATE_JUMP, false);
  }

  double time() {
    return stepper.time();
  }

  /** The present state. Not a copy. */
  double[] state() {
    return stepper.state();
  }

  long integrandValues() {
    return system.integrandValues();
  }

  /** Tries one step, which ends at a time at the latest. */
  void stepTowards(double limit) {
    aim = Math.min(aim, limit);
    step();
  }

  /** Changes the present state in place, and if asked the past by the same linear map. */
  void rework(Consumer<double[]> change, boolean past) {
    System.arraycopy(stepper.state(), 0, arrival, 0, arrival.length);
    change.accept(arrival);
    if (past) {
      system.reworkPast(change);
    }
    system.sliding.leaveAll();
    arrive(stepper.time(), past ? Discontinuities.SMOOTH : Discontinuities.JUMP, false);
  }

  private Discontinuities foresee(Monitor monitor) {
    Survey survey = system.problem.survey;
    Discontinuities found =
        new Discontinuities(survey.delays, stepper.highestOrder(), end, system.resolution, monitor);
    double from = system.start.time() + system.resolution.blur(system.start.time());
    for (Survey.Seen seen : survey.foreseeable) {
      for (Switch each : seen.switches()) {
        found.follow(each.search(system, Math.min(end, seen.until())), from);
      }
    }
    if (system.problem.outline.testsAnInstant) {
      monitor.warn(
          "A test such as t == 5 holds only for an instant, so it has no effect on a differential equation. Give it a duration, as in t >= 5 and t < 5.1, or write an event: at 5: ...");
    }
    return found;
  }

  /** Begins a stretch at a time, from the state in {@link #arrival}. True if an event fired. */
  private boolean arrive(double time, int knownOrder, boolean located) {
    double blur = system.resolution.blur(time);
    int foreseen = discontinuities.pass(time);
    system.begin(time, foreseen != Discontinuities.SMOOTH || accepted == 0);
    system.history.restart(arrival);
    int order = Math.min(knownOrder, foreseen);
    boolean fired = events.fire(time, arrival);
    if (fired) {
      order = Discontinuities.JUMP;
      system.sliding.leaveAll();
    }
    order = Math.min(order, sides.orderOfCrossings(time, arrival));
    discontinuities.echo(time, order);
    if (discontinuities.echoes(order)) {
      varying.remember(time, order);
    }
    // An event keeps its own time, wherever rounding has put an echo that coincides with it.
    stop = discontinuities.next();
    stop = events.next() <= stop + 1.5 * system.resolution.blur(stop) ? events.next() : stop;
    stop = stop >= end - system.resolution.blur(end) ? end : Math.max(stop, Math.nextUp(time));
    system.end(time, stop);
    sides.hold(time, arrival, !fired && located);
    if (system.sliding.review(time, arrival)) {
      sides.hold(time, arrival, false);
    }
    rows.arrive(time, arrival, time + blur);
    poles.restart(time, arrival);
    norm.restart(arrival);
    stepper.restart(time, arrival);
    aim = Math.max(time + events.breathingSpace(), time + 100 * blur);
    return fired;
  }

  /** Tries one step, and takes as much of it as is smooth and accurate. */
  private void step() {
    keepPace();
    double from = stepper.time();
    double wanted = control.propose(from, stop);
    double to = overlap.limit(lookout.limit(Math.min(aim, wanted), stop), stop);
    aim = Double.POSITIVE_INFINITY;
    double error = overlap.attempt(to) ? norm.of(stepper, false) : Double.POSITIVE_INFINITY;
    boolean finite = error < Double.POSITIVE_INFINITY;
    double change = finite ? sides.firstChange(from, to, wanted - from) : Double.POSITIVE_INFINITY;
    double until = Math.min(change, to);
    boolean inside = !isNear(from, until, to - from) && !isNear(until, to, to - from);
    boolean pole = finite && !inside && poles.anyBefore(sides.lastUnchanged(), dense);
    if (pole || (!inside && change <= to && sides.anyFlippedUnheld())) {
      error = norm.of(stepper, true);
    }
    boolean shortest = StepControl.isShortest(from, to);
    if (!shortest && (inside || error > 1)) {
      // The interpolant is less exact than the step, and beyond a change it is no solution.
      // One that recedes as the step is shortened is an artefact, and is stopped short of.
      double target = ++aims > MOST_AIMS ? from + (change - from) / 2 : change;
      aim = change < to ? Math.max(target, from + 100 * Math.ulp(from)) : aim;
      if (error > 1) {
        control.rejected(to - from, error);
      }
      return;
    }
    if (error > 1 && change > to && extinctions.vanish(arrival)) {
      arrive(from, Discontinuities.RATE_JUMP, false);
      return;
    }
    // No step can tell the time of a switch or an extinction more exactly than the shortest.
    if (error > 1
        && (!finite
            || pole
            || !(change <= to || to == stop || norm.onlyVanishingStatesErr(stepper)))) {
      throw Breakdown.atShortestStep(system, stepper, norm.worst());
    }
    if ((sides.races(until) || lookout.mayHaveMissedAPeak(until)) && !shortest) {
      control.rejected(to - from, 2);
      aim = from + (to - from) / 2;
      return;
    }
    int runaway = pole || change <= to ? -1 : Breakdown.runaway(stepper, system.start.time());
    if (runaway >= 0) {
      throw Breakdown.atShortestStep(system, stepper, runaway);
    }
    control.accepted(to - from, Math.min(error, 1));
    sides.note(change - from, wanted - from);
    boolean ends = take(until, pole || change <= to || to == stop, error);
    if (change <= to) {
      cross(until, isNear(from, until, wanted - from));
    } else if (ends) {
      arrive(until, pole ? Discontinuities.RATE_JUMP : Discontinuities.SMOOTH, false);
    }
  }

  private static boolean isNear(double earlier, double later, double length) {
    return later - earlier < NEAR * length || StepControl.isShortest(earlier, later);
  }

  /**
   * Takes the step that was tried as far as a time, and tells whether the stretch ends there.
   *
   * @param due whether it is known to
   */
  private boolean take(double until, boolean due, double error) {
    accepted++;
    aims = 0;
    History history = system.history;
    history.forget(varying.earliestNeeded(stepper.time()));
    history.add(stepper, until, error);
    mostKept = Math.max(mostKept, history.size());
    sides.moveTo(until);
    System.arraycopy(dense.at(until), 0, arrival, 0, arrival.length);
    boolean ends = extinctions.dwindle(until, arrival) || due;
    if (due) {
      sides.snap(until, arrival);
    }
    rows.pass(until, arrival, ends ? until - system.resolution.blur(until) : until);
    if (until == stepper.trialTime()) {
      stepper.accept();
    }
    return ends;
  }

  /**
   * Goes on beyond a change that was located.
   *
   * @param atOnce whether it came as soon as the step began, as where a switch pushes the solution
   *     back at itself
   */
  private void cross(double time, boolean atOnce) {
    List<Switch> switches = system.problem.outline.switches;
    boolean jumps = system.sliding.isActive() && system.sliding.ends(time, arrival);
    int culprit = -1;
    for (int i = 0; i < switches.size(); i++) {
      if (sides.hasFlipped(i)) {
        jumps = true;
        culprit = i;
        if (atOnce) {
          system.sliding.begin(i);
        }
      }
    }
    boolean fired = arrive(time, jumps ? Discontinuities.RATE_JUMP : Discontinuities.SMOOTH, true);
    if (!fired && flips.isEndlessAfter(time)) {
      int state =
          culprit < 0 ? norm.worst() : switches.get(culprit).firstState().orElse(norm.worst());
      String name = system.problem.equations.stateNames().get(state);
      throw jumps ? Breakdown.chattering(time, name) : Breakdown.stuck(time, name);
    }
  }

  private void keepPace() {
    if (attempts++ % BETWEEN_REPORTS == 0) {
      rows.report(stepper.time());
    }
    if (attempts % BETWEEN_PACE_CHECKS == 0) {
      double meanStep = (stepper.time() - timeAtPaceCheck) / BETWEEN_PACE_CHECKS;
      if (attempts + (end - stepper.time()) / meanStep > Limits.SOLVER_STEPS) {
        String name = system.problem.equations.stateNames().get(norm.worst());
        throw Breakdown.crawling(stepper.time(), meanStep, name);
      }
      timeAtPaceCheck = stepper.time();
    }
  }
}
