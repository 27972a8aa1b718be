package org.popdyn.engine.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.NegativeWatch;
import org.popdyn.engine.trajectory.Start;

/**
 * A projection of stage models or maps with the same states, which its caller takes step by step,
 * choosing the member for each and changing the state in between. It fails as {@link Projection}
 * does.
 */
public final class Stepwise {
  /** The code that one run compiles, for later runs of the same terms. For one thread. */
  public static final class Code {
    private final Map<List<Term>, Kernel> kernels = new HashMap<>();
  }

  private final List<String> names;
  private final int stages;
  private final double[] state;
  private final StepHistory history;
  private final List<TextStep> members;
  private final NegativeWatch negatives;
  private TextStep step;
  private int taken;

  /** A run at the start of the first member, before {@link #arrive}. */
  public Stepwise(
      List<Equations> equations, int steps, @Nullable Fates fates, Code code, Monitor monitor) {
    Equations first = equations.get(0);
    names = first.stateNames();
    stages = first.stageCount();
    Start start =
        new Start(
            first,
            Past.NONE,
            terms ->
                code.kernels.computeIfAbsent(terms, Kernel::new).bind(first.parameterValues()));
    state = start.initialValues();
    if (!first.seasons().isEmpty()) {
      Projection.checkCounts(state, first.stages());
    }
    history = new StepHistory(start.time(), start, state.length, steps, code.kernels);
    members = equations.stream().map(each -> new TextStep(each, history, fates, monitor)).toList();
    step = members.get(0);
    negatives = new NegativeWatch(names, state, Course.ROUNDING_SLACK, monitor);
  }

  /** The present state, which is not a copy. */
  public double[] state() {
    return state;
  }

  /** Takes the seasons of a step, with their events. */
  public void advance(int member) {
    if (members.get(member) != step) {
      members.get(member).follow(step, now());
      step = members.get(member);
    }
    for (int season = 0; season < step.seasons().size(); season++) {
      step.advance(season, now(), state);
    }
    taken++;
    Projection.requireFinite(state, names, now());
  }

  /** Fires the events of the census that has been reached. */
  public void arrive() {
    step.arrive(now(), state);
  }

  /** Takes the census, and writes the outputs. */
  public void census(double[] outputs) {
    negatives.check(state, unused -> now());
    history.add(state);
    step.outputs(now(), state, outputs);
  }

  /** Multiplies the stages and their past, but no tally. */
  public void scale(double factor) {
    for (int i = 0; i < stages; i++) {
      state[i] *= factor;
    }
    history.scale(factor);
  }

  private double now() {
    return history.startTime() + taken;
  }
}
