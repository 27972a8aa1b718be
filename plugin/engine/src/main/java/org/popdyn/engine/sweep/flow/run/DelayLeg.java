package org.popdyn.engine.sweep.flow.run;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.delay.DelayProblem;
import org.popdyn.engine.delay.DelayRun;
import org.popdyn.engine.delay.StepTimes;
import org.popdyn.engine.trajectory.TrajectorySink;

/** One run of the solver of differential equations, up to the end that it was given. */
final class DelayLeg implements TrajectorySink {
  final DelayRun run;
  final double end;

  private final Budget budget;
  private final double stepCost;
  private final int stages;
  private final int width;

  /** The row at which the step began, and those that it has given, with one more after a jump. */
  private final double[] rows;

  private int count;

  /** A run that gives rows from a time on, and whose steps count so many times. */
  DelayLeg(Craft.Voyage voyage, DelayProblem problem, double from, double end, int copies) {
    this.end = end;
    Craft craft = voyage.craft();
    budget = voyage.budget();
    stepCost = copies * craft.stepCost;
    stages = craft.view.stages();
    width = craft.view.width();
    rows = new double[(Trace.ROWS + 1) * width];
    run = new DelayRun(problem, new StepTimes(from, end), craft.tolerance, this, voyage.monitor());
    keepLastRow();
  }

  @Override
  public void accept(double time, double[] states, double[] outputs) {
    int place = ++count * width;
    System.arraycopy(states, 0, rows, place, stages);
    System.arraycopy(outputs, 0, rows, place + stages, outputs.length);
  }

  boolean advance(double to, double limit, @Nullable Trace trace) {
    double until = Math.min(to, end);
    while (!run.hasReached(until) && budget.spent() < limit) {
      double begin = run.time();
      long values = run.integrandValues();
      run.stepTowards(until);
      budget.spend(stepCost + Craft.INTEGRAND_COST * (run.integrandValues() - values));
      if (trace != null && count >= StepTimes.EACH && run.time() > begin) {
        trace.add(begin, run.time(), rows);
      }
      keepLastRow();
    }
    return run.hasReached(to);
  }

  void transform(Consumer<double[]> map) {
    run.transform(map);
    keepLastRow();
  }

  void jump(Consumer<double[]> change) {
    run.jump(change);
    keepLastRow();
  }

  private void keepLastRow() {
    System.arraycopy(rows, count * width, rows, 0, width);
    count = 0;
  }
}
