package org.popdyn.engine.delay;

import java.util.function.IntToDoubleFunction;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.trajectory.NegativeWatch;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Recorder;
import org.popdyn.engine.trajectory.TrajectorySink;

/** Gives the rows of a run as the solution reaches their times, and warns of negative states. */
final class Rows {
  private static final int BETWEEN_REPORTS = 64;

  private final OutputTimes times;
  private final double start;
  private final double end;
  private final Monitor monitor;
  private final Recorder recorder;
  private final NegativeWatch negatives;
  private final DenseOutput dense;
  private final IntToDoubleFunction crossing;
  private int row;
  private double next;
  private double reached;
  private boolean jumped;

  Rows(
      DelaySystem system,
      DenseOutput dense,
      OutputTimes times,
      double tolerance,
      TrajectorySink sink,
      Monitor monitor) {
    this.dense = dense;
    this.times = times;
    this.monitor = monitor;
    start = system.start.time();
    end = times.last();
    next = times.time(0);
    if (next < start) {
      throw new IllegalArgumentException("An output time lies before the start");
    }
    Equations equations = system.problem.equations;
    recorder = new Recorder(equations.outputNames(), system::outputs, sink, monitor);
    negatives =
        new NegativeWatch(
            equations.stateNames(), system.start.initialValues(), 10 * tolerance, monitor);
    crossing = state -> jumped ? reached : dense.zeroCrossing(state, reached);
  }

  /** Takes the step that was tried as far as a time, and gives its rows before another. */
  void pass(double until, double rowsBefore) {
    reached = until;
    jumped = false;
    negatives.check(dense.at(until), crossing);
    while (next < rowsBefore) {
      record(dense.at(next));
    }
  }

  /** Takes the state after a discontinuity, which holds for the rows up to a time. */
  void arrive(double time, double[] state, double rowsUntil) {
    reached = time;
    jumped = true;
    negatives.check(state, crossing);
    while (next <= rowsUntil) {
      record(state);
    }
  }

  void report(double time) {
    monitor.progress(end > start ? (time - start) / (end - start) : 1);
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
