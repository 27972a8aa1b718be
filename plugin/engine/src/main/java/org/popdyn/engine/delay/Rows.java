package org.popdyn.engine.delay;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.trajectory.NegativeWatch;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Recorder;
import org.popdyn.engine.trajectory.TrajectorySink;

/** Gives the rows of a run as the solution reaches their times, and warns of doubtful states. */
final class Rows {
  private static final int BETWEEN_REPORTS = 64;

  /** A rate that is less than this share of its terms may be their error, at any tolerance. */
  private static final double LEAST_SHARE = 1e-6;

  private final OutputTimes times;
  private final double start;
  private final double end;
  private final Monitor monitor;
  private final Recorder recorder;
  private final NegativeWatch negatives;
  private final Residues residues;
  private final DelaySystem system;
  private final Stepper stepper;
  private final DenseOutput dense;
  private final double slack;
  private final double[] sizes;

  /** The state at the end of the last step, before any event. */
  private final double[] passed;

  private final IntPredicate driven = this::isDrivenBelowZero;
  private final IntToDoubleFunction crossing;
  private double[] arrived = {};
  private int row;
  private double next;
  private double reached;
  private boolean jumped;

  Rows(
      DelaySystem system,
      Stepper stepper,
      DenseOutput dense,
      OutputTimes times,
      double tolerance,
      TrajectorySink sink,
      Monitor monitor) {
    this.system = system;
    this.stepper = stepper;
    this.dense = dense;
    slack = 10 * tolerance;
    sizes = new double[stepper.state().length];
    passed = system.start.initialValues();
    this.times = times;
    this.monitor = monitor;
    start = system.start.time();
    end = times.last();
    next = times instanceof StepTimes ? Double.POSITIVE_INFINITY : times.time(0);
    if (next < start) {
      throw new IllegalArgumentException("An output time lies before the start");
    }
    Equations equations = system.problem.equations;
    recorder = new Recorder(equations.outputNames(), system::outputs, sink, monitor);
    negatives =
        new NegativeWatch(equations.stateNames(), system.start.initialValues(), slack, monitor);
    residues = new Residues(system, tolerance, monitor);
    crossing = state -> jumped ? reached : dense.zeroCrossing(state, reached);
  }

  /** Takes the step that was tried as far as a time, and gives its rows before another. */
  void pass(double until, double[] state, double rowsBefore) {
    reached = until;
    jumped = false;
    System.arraycopy(state, 0, passed, 0, passed.length);
    residues.pass(stepper.time(), until, passed);
    negatives.check(passed, crossing, driven);
    while (next < rowsBefore) {
      record(dense.at(next));
    }
    if (times instanceof StepTimes steps && until > steps.from()) {
      double from = stepper.time();
      for (int i = 1; i < StepTimes.EACH; i++) {
        double time = from + (until - from) * i / StepTimes.EACH;
        recorder.record(time, dense.at(time));
      }
      recorder.record(until, passed);
    }
  }

  /** Takes the state after a discontinuity, which holds for the rows up to a time. */
  void arrive(double time, double[] state, double rowsUntil) {
    reached = time;
    jumped = true;
    arrived = state;
    residues.jump(passed, state);
    negatives.check(state, crossing, driven);
    while (next <= rowsUntil) {
      record(state);
    }
    if (times instanceof StepTimes steps && time >= steps.from()) {
      recorder.record(time, state);
    }
  }

  void report(double time) {
    monitor.progress(end > start ? (time - start) / (end - start) : 1);
  }

  /** Whether the fall in the last step is more than an error in the terms of the rate explains. */
  private boolean isDrivenBelowZero(int state) {
    if (jumped) {
      return arrived[state] < Math.min(-Extinctions.SMALLEST, -slack * Math.abs(passed[state]));
    }
    double after = passed[state];
    if (StepControl.isShortest(stepper.time(), reached)
        || after > -Extinctions.SMALLEST
        || residues.explain(state, after)) {
      return false;
    }
    system.rounding(stepper.time(), stepper.state(), sizes);
    return -after > Math.max(10 * slack, LEAST_SHARE) * (reached - stepper.time()) * sizes[state];
  }

  private void record(double[] state) {
    double time = next;
    recorder.record(time, state);
    next = ++row < times.count() ? times.time(row) : Double.POSITIVE_INFINITY;
    if (row % BETWEEN_REPORTS == 0) {
      report(time);
    }
  }
}
