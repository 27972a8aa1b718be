package org.popdyn.engine.trajectory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.Model;

/** The start of a run of model text: its time, the initial values, and the history before it. */
public final class Start implements Past {
  private static final double[] NO_STATE = {};

  private final Equations equations;
  private final double time;
  private final double[] initial;
  private final double[] history;
  private final @Nullable Formula changingHistory;
  private double historyTime = Double.NaN;

  /** Refuses a start that is missing or undefined. Stages that are given none start empty. */
  public Start(Equations equations) {
    this.equations = equations;
    Evaluator evaluator = Evaluator.of(equations.parameterValues());
    time = timeOf(equations);
    initial = equations.states().stream().mapToDouble(state -> initial(state, evaluator)).toArray();
    List<Term> histories = equations.states().stream().map(Equations.State::history).toList();
    boolean constant = histories.stream().allMatch(Term::isFixed);
    history =
        histories.stream().mapToDouble(term -> constant ? evaluator.value(term) : 0).toArray();
    changingHistory = constant ? null : equations.compile(histories);
  }

  /** The time at which a model starts. */
  public static double timeOf(Equations equations) {
    return Evaluator.of(equations.parameterValues()).value(equations.start());
  }

  /**
   * Refuses a model with attachments.
   *
   * @deprecated the solvers use them: run {@link Model#equations}
   */
  @Deprecated
  public static void requireNothingAttached(Model model) {
    if (!model.series().isEmpty() || model.clock() != null) {
      throw new BadInputException("The model has a series or a calendar attached.");
    }
  }

  public double time() {
    return time;
  }

  public double[] initialValues() {
    return initial.clone();
  }

  /** A state's history at a time up to the start. */
  @Override
  public double value(int state, double when) {
    if (changingHistory != null && when != historyTime) {
      changingHistory.evaluate(when, NO_STATE, Past.NONE, history);
      historyTime = when;
    }
    if (!Double.isFinite(history[state])) {
      throw new BadInputException(
          "The history of "
              + Names.quote(equations.states().get(state).name())
              + " is not a finite number at time "
              + Numbers.brief(when)
              + ". "
              + Undefined.ADVICE);
    }
    return history[state];
  }

  private double initial(Equations.State state, Evaluator evaluator) {
    String name = Names.quote(state.name());
    if (!state.started() && equations.kind() != ModelKind.MATRIX) {
      throw new BadInputException(
          name
              + " has no starting value. Add a line such as: init "
              + state.name()
              + " = 10, or give it among the starting values.");
    }
    double value = evaluator.value(state.initial());
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "The starting value of " + name + " is not a finite number. " + Undefined.ADVICE);
    }
    return value;
  }
}
