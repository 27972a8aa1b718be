package org.popdyn.engine.delay;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.NegativeWatch;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Recorder;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.engine.trajectory.TrajectorySink;

/**
 * Solves differential equations with constant delays, by a Runge-Kutta method of order 5 with dense
 * output.
 *
 * <p>The estimated error of each step is at most the tolerance times each state's own size. Steps
 * end on the discontinuities that the start and switches in time cause and that the delays
 * propagate; a switch that depends on the state is crossed in a step short enough to meet the
 * tolerance. No step is longer than the shortest delay, or long enough to hide a pulse that {@link
 * Lookout} can find. A run fails, naming the state and the time, if the tolerance cannot be met or
 * more than a billion steps would be needed.
 */
public final class DelaySolver {
  private static final int BETWEEN_REPORTS = 64;
  private static final int BETWEEN_PACE_CHECKS = 1 << 21;

  /**
   * A model that depends on the time is looked at in at least this many steps, however quiet it is.
   */
  private static final int FEWEST_FORCED_STEPS = 100;

  private final List<String> names;
  private final Start start;
  private final OutputTimes times;
  private final double end;
  private final double instant;
  private final Monitor monitor;
  private final DelaySystem system;
  private final Discontinuities discontinuities;
  private final Stepper stepper;
  private final DenseOutput dense;
  private final SwitchWatch switches;
  private final SwitchWatch divisors;
  private final ErrorNorm norm;
  private final StepControl control;
  private final Lookout lookout;

  private final Recorder recorder;
  private final NegativeWatch negatives;
  private final IntToDoubleFunction zeroCrossing;
  private int row;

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

  private DelaySolver(
      Equations equations,
      OutputTimes times,
      double tolerance,
      TrajectorySink sink,
      Monitor monitor) {
    this.times = times;
    this.monitor = monitor;
    names = equations.stateNames();
    start = new Start(equations);
    end = times.last();
    if (times.time(0) < start.time()) {
      throw new IllegalArgumentException("An output time lies before the start");
    }

    instant = tolerance * (end - start.time());
    double[] initial = start.initialValues();
    system = new DelaySystem(equations, start, end, Stepper.denseSizeAt(tolerance));
    double longest = longestStep(equations);
    stepper = new Stepper(system::rates, (t, y, slopes) -> {}, tolerance, start.time(), initial);
    discontinuities = system.discontinuities(stepper.highestOrder(), monitor);
    dense = new DenseOutput(stepper);
    zeroCrossing = dense::zeroCrossing;
    switches = system.watchSwitches();
    divisors = system.watchDivisors();
    norm = new ErrorNorm(tolerance, initial, system::rounding);
    control = new StepControl(stepper, (end - start.time()) * 1e-6, longest);
    lookout = new Lookout(system, stepper, dense);
    timeAtPaceCheck = start.time();
    recorder = new Recorder(equations.outputNames(), system::outputs, sink, monitor);
    negatives = new NegativeWatch(names, initial, 10 * tolerance, monitor);
  }

  /** Gives a row for each output time. None may lie before the model's start. */
  public static Work solve(
      Equations equations,
      OutputTimes times,
      double tolerance,
      TrajectorySink sink,
      Monitor monitor) {
    if (equations.kind() != ModelKind.DIFFERENTIAL) {
      throw new IllegalArgumentException("Not differential equations");
    }
    return new DelaySolver(equations, times, tolerance, sink, monitor).run();
  }

  private double longestStep(Equations equations) {
    double span = end - start.time();
    double delay = Arrays.stream(system.delays()).min().orElse(Double.POSITIVE_INFINITY);
    if (span / delay > Limits.SOLVER_STEPS) {
      throw new BadInputException(
          "A delay of "
              + Numbers.brief(delay)
              + " is too short for a run of length "
              + Numbers.brief(span)
              + ": no step can be longer than it, and the limit is a billion steps. Set the delay to 0.");
    }
    boolean forced = equations.updates().stream().anyMatch(Term::usesTime);
    return Math.min(delay, forced ? span / FEWEST_FORCED_STEPS : span);
  }

  private Work run() {
    if (times.time(0) == start.time()) {
      recorder.record(times.time(row++), stepper.state());
    }
    while (stepper.time() < end) {
      double from = stepper.time();
      double stop = discontinuities.next();
      system.enter(from, 2 * discontinuities.blur(from), stop, 2 * discontinuities.blur(stop));
      stepper.restart();
      switches.restart(stepper);
      divisors.restart(stepper);
      boolean smooth = true;
      while (smooth && stepper.time() < stop) {
        smooth = step(stop);
      }
      discontinuities.pass(stepper.time());
    }
    return new Work(accepted, attempts - accepted, mostKept);
  }

  /** Tries one step. False if it was taken and crossed a switch, which ends the smooth stretch. */
  private boolean step(double stop) {
    keepPace();
    double from = stepper.time();
    double to = lookout.limit(control.propose(from, stop), stop);
    stepper.attempt(to);
    boolean pole = divisors.flipsIn(stepper) > 0;
    int jumps = Math.max(pole ? 1 : 0, switches.flipsIn(stepper));
    boolean rough = jumps > 0;
    double error = norm.of(stepper, jumps);
    if (jumps > 1) {
      // A pulse may lie between two switches even where every rate is zero at both ends.
      error = Math.max(error, (to - from) / instant);
    }
    if (error > 1) {
      if (!StepControl.isShortest(from, to)) {
        control.rejected(to - from, error);
        return true;
      }
      // No step can tell the time of a switch or an extinction more exactly than this one.
      boolean excused = !pole && (rough || to == stop || norm.onlyVanishingStatesErr(stepper));
      if (error == Double.POSITIVE_INFINITY || !excused) {
        throw Breakdown.atShortestStep(stepper, norm.worst(), names, start.initialValues());
      }
    }
    int runaway = rough ? -1 : Breakdown.runaway(stepper, start.time());
    if (runaway >= 0) {
      throw Breakdown.atShortestStep(stepper, runaway, names, start.initialValues());
    }
    if (lookout.missedAPulse()) {
      return true;
    }
    control.accepted(to - from, Math.min(error, 1));
    keep();
    if (rough) {

      discontinuities.echo(from, Discontinuities.RATE_JUMP);
      discontinuities.echo(to, Discontinuities.RATE_JUMP);
    }
    return !rough;
  }

  private void keep() {
    accepted++;
    system.history().add(stepper);
    mostKept = Math.max(mostKept, system.history().size());
    negatives.check(stepper.trial(), zeroCrossing);
    while (row < times.count()) {
      double time = times.time(row);
      if (time > stepper.trialTime()) {
        break;
      }
      recorder.record(time, dense.at(time));
      if (++row % BETWEEN_REPORTS == 0) {
        report(time);
      }
    }
    stepper.accept();
  }

  private void keepPace() {
    if (attempts++ % BETWEEN_REPORTS == 0) {
      report(stepper.time());
    }
    if (attempts % BETWEEN_PACE_CHECKS == 0) {
      double meanStep = (stepper.time() - timeAtPaceCheck) / BETWEEN_PACE_CHECKS;
      double stepsLeft = (end - stepper.time()) / meanStep;
      if (stepsLeft > Limits.CHATTERING_STEPS && switches.flipsWithin(stepper, 20 * meanStep)) {
        throw Breakdown.chattering(stepper.time(), names.get(norm.worst()));
      }
      if (attempts + stepsLeft > Limits.SOLVER_STEPS) {
        throw Breakdown.crawling(stepper.time(), meanStep, names.get(norm.worst()));
      }
      timeAtPaceCheck = stepper.time();
    }
  }

  private void report(double time) {
    monitor.progress((time - start.time()) / (end - start.time()));
  }
}
