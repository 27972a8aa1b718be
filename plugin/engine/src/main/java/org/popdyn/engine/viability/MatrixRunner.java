package org.popdyn.engine.viability;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.engine.viability.chance.Fortune;

/** Runs of numeric matrices. */
final class MatrixRunner implements Runner {
  private static final int CELLS_BETWEEN_REPORTS = 1 << 20;

  private final Subject subject;
  private final double[] initial;
  private final List<List<SparseMatrix>> matrices;
  private final @Nullable MatrixCode code;

  /** How often each stage is counted. */
  private final double[] weights;

  private final int stepsBetweenReports;

  /**
   * Two states that take turns. After its stages, each has the sums that {@link MatrixCode} writes.
   */
  private final double[][] states;

  MatrixRunner(Subject subject, double[] initial) {
    this.subject = subject;
    matrices = subject.matrices();
    List<String> counted = subject.design.counted();
    int all = counted.containsAll(MatrixMember.OUTPUTS) ? 1 : 0;
    weights =
        subject.model.members().get(0).states().stream()
            .mapToDouble(stage -> all + (counted.contains(stage) ? 1 : 0))
            .toArray();
    code =
        MatrixCode.of(matrices, weights, subject.deaths.isEmpty() ? MatrixCode.LONGEST_STRIDE : 1);
    stepsBetweenReports =
        1 + CELLS_BETWEEN_REPORTS / (initial.length + matrices.get(0).get(0).cellCount());
    this.initial = new double[initial.length + 1 + MatrixCode.LONGEST_STRIDE];
    Vectors.add(this.initial, 1, Arrays.copyOf(initial, this.initial.length));
    addUp(this.initial);
    states = new double[2][this.initial.length];
  }

  @Override
  public void run(Fortune fortune, Trace trace, Monitor monitor) {
    double[] state = states[0];
    double[] next = states[1];
    System.arraycopy(initial, 0, state, 0, state.length);
    census(state, trace);
    int steps = subject.timeline.steps();
    boolean deadly = !subject.deaths.isEmpty();
    int stride = code == null ? 1 : code.stride;
    for (int step = 0, report = stepsBetweenReports; step < steps; step += stride) {
      if (code == null) {
        project(matrices.get(fortune.matrix(step)), state, next);
      } else {
        code.advance(fortune, step, state, next);
      }
      if (deadly) {
        subject.deaths.strike(next, fortune, subject.timeline, step, null);
        addUp(next);
      }
      for (int within = 1; within < stride && step + within <= steps; within++) {
        trace.add(next[weights.length + 1 + within]);
      }
      if (step + stride <= steps) {
        census(next, trace);
      }
      double[] last = state;
      state = next;
      next = last;
      if (step >= report) {
        report += stepsBetweenReports;
        monitor.progress((double) step / steps);
      }
    }
  }

  private void project(List<SparseMatrix> seasons, double[] state, double[] next) {
    for (SparseMatrix season : seasons) {
      season.project(state, next);
      System.arraycopy(next, 0, state, 0, weights.length);
    }
    addUp(next);
  }

  private void addUp(double[] state) {
    double total = 0;
    double counted = 0;
    for (int i = 0; i < weights.length; i++) {
      total += state[i];
      counted += weights[i] * state[i];
    }
    state[weights.length] = total;
    state[weights.length + 1] = counted;
  }

  private void census(double[] state, Trace trace) {
    double total = state[weights.length];
    trace.add(state[weights.length + 1]);
    if (Trace.isModerate(total)) {
      return;
    }
    if (!(total < Double.POSITIVE_INFINITY)) {
      throw new RunFailedException(
          "The population passes the largest number that can be held in one step. Check the rates.");
    }
    double factor = trace.rescale(total);
    Arrays.setAll(state, i -> factor * state[i]);
  }
}
