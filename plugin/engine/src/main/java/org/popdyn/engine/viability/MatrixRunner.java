package org.popdyn.engine.viability;

import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.engine.viability.chance.Fortune;

/** Runs of numeric matrices. */
final class MatrixRunner implements Runner {
  private static final int CELLS_BETWEEN_REPORTS = 1 << 20;

  private final Subject subject;
  private final double[] initial;
  private final SparseMatrix[][] matrices;

  /** How often each stage is counted. */
  private final double[] weights;

  private final long stepsBetweenReports;
  private double[] state;
  private double[] next;

  MatrixRunner(Subject subject, double[] initial) {
    this.subject = subject;
    this.initial = initial;
    matrices =
        subject.matrices().stream()
            .map(seasons -> seasons.toArray(SparseMatrix[]::new))
            .toArray(SparseMatrix[][]::new);
    List<String> counted = subject.design.counted();
    int all = counted.containsAll(MatrixMember.OUTPUTS) ? 1 : 0;
    weights =
        subject.model.members().get(0).states().stream()
            .mapToDouble(stage -> all + (counted.contains(stage) ? 1 : 0))
            .toArray();
    stepsBetweenReports = 1 + CELLS_BETWEEN_REPORTS / (initial.length + matrices[0][0].cellCount());
    state = new double[initial.length];
    next = new double[initial.length];
  }

  @Override
  public void run(Fortune fortune, Trace trace, Monitor monitor) {
    System.arraycopy(initial, 0, state, 0, state.length);
    census(trace);
    int steps = subject.timeline.steps();
    long report = stepsBetweenReports;
    for (int step = 0; step < steps; step++) {
      for (SparseMatrix season : matrices[fortune.matrix(step)]) {
        double[] after = next;
        season.project(state, after);
        next = state;
        state = after;
      }
      subject.deaths.strike(state, fortune, subject.timeline, step, null);
      census(trace);
      if (step == report) {
        report += stepsBetweenReports;
        monitor.progress((double) step / steps);
      }
    }
  }

  private void census(Trace trace) {
    double total = 0;
    double counted = 0;
    for (int i = 0; i < state.length; i++) {
      total += state[i];
      counted += weights[i] * state[i];
    }
    if (!(total < Double.POSITIVE_INFINITY)) {
      throw new RunFailedException(
          "The population passes the largest number that can be held in one step. Check the rates.");
    }
    trace.add(counted);
    double factor = trace.rescale(total);
    for (int i = 0; factor != 1 && i < state.length; i++) {
      state[i] *= factor;
    }
  }
}
