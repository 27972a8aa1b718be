package org.popdyn.engine.delay;

import java.util.function.Consumer;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.trajectory.TrajectorySink;

/** A run that its owner moves on step by step, and may change on the way. For one thread. */
public final class DelayRun {
  private final DelaySolver solver;

  /** Stands at the model's start, after the events there. No step passes the last of the times. */
  public DelayRun(
      DelayProblem problem,
      StepTimes times,
      double tolerance,
      TrajectorySink sink,
      Monitor monitor) {
    solver = new DelaySolver(problem, times, tolerance, sink, monitor);
    solver.begin();
  }

  public double time() {
    return solver.time();
  }

  /** The present value of a state. */
  public double state(int index) {
    return solver.state()[index];
  }

  /** The work that integrals have taken so far, in values of their integrands. */
  public long integrandValues() {
    return solver.integrandValues();
  }

  /** Whether a time is behind, or so near that no step leads there. */
  public boolean hasReached(double time) {
    return StepControl.isShortest(solver.time(), time);
  }

  /** Tries one step, which ends at a time at the latest. If it fails, the run stays where it is. */
  public void stepTowards(double limit) {
    solver.stepTowards(limit);
  }

  /** Changes the present state in place, as an event would. */
  public void jump(Consumer<double[]> change) {
    solver.rework(change, false);
  }

  /**
   * Applies a linear map, in place, to the state now and at all times since the start. It may mix
   * only states that are all read with a delay, or none of which is.
   */
  public void transform(Consumer<double[]> map) {
    solver.rework(map, true);
  }
}
