package org.popdyn.engine.trajectory;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.Model;

/**
 * The start of a run of model text: its time, the initial values, and the history before it. If the
 * history is constant, it is safe to share between threads.
 */
public final class Start implements Past {
  private static final double[] NO_STATE = {};

  private final Equations equations;
  private final Past integrals;
  private final double time;
  private final double[] initial;
  private final double[] history;
  private final @Nullable Formula changingHistory;
  private double historyTime = Double.NaN;

  /** Refuses a start that is missing or undefined. Stages that are given none start empty. */
  public Start(Equations equations) {
    this(equations, Past.NONE, equations::compile);
  }

  /**
   * The same, for starting values and histories that may hold integrals.
   *
   * @param integrals evaluates them
   * @param compiler gives code for some of the model's terms
   */
  public Start(Equations equations, Past integrals, Function<List<Term>, Formula> compiler) {
    this.equations = equations;
    this.integrals = integrals;
    time = timeOf(equations);
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    List<Term> initials = equations.states().stream().map(Equations.State::initial).toList();
    initial = fixedValues(initials, fixed);
    if (!initials.stream().allMatch(Term::isFixed)) {
      compiler.apply(initials).evaluate(time, NO_STATE, integrals, initial);
    }
    for (int i = 0; i < initial.length; i++) {
      checkInitial(equations.states().get(i), initial[i], i >= equations.stageCount());
    }
    List<Term> histories = equations.states().stream().map(Equations.State::history).toList();
    history = fixedValues(histories, fixed);
    changingHistory = histories.stream().allMatch(Term::isFixed) ? null : compiler.apply(histories);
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

  public boolean hasConstantHistory() {
    return changingHistory == null;
  }

  /** Whether the history surely runs into the initial values without a jump. */
  public boolean isContinuous() {
    return changingHistory == null && Arrays.equals(history, initial);
  }

  /**
   * The history of all states at a time up to the start; not finite where it is undefined. The
   * array is not a copy, and is valid until the next call.
   */
  public double[] historyAt(double when) {
    if (changingHistory != null && when != historyTime) {
      changingHistory.evaluate(when, NO_STATE, integrals, history);
      historyTime = when;
    }
    return history;
  }

  /** One state's history, which is refused where it is undefined. */
  @Override
  public double value(int state, double when) {
    double value = historyAt(when)[state];
    if (!Double.isFinite(value)) {
      throw Cause.ofHistory(equations, state, when, integrals);
    }
    return value;
  }

  private static double[] fixedValues(List<Term> terms, Evaluator fixed) {
    return terms.stream().mapToDouble(term -> term.isFixed() ? fixed.value(term) : 0).toArray();
  }

  /** Refuses equations in which a state lacks the starting value that it needs. */
  public static void requireValues(Equations equations) {
    for (Equations.State state : equations.states().subList(0, equations.stageCount())) {
      requireValue(state, equations);
    }
  }

  private static void requireValue(Equations.State state, Equations equations) {
    if (!state.started() && equations.kind() != ModelKind.MATRIX) {
      throw new BadInputException(
          Names.quote(state.name())
              + " has no starting value. Add a line such as: init "
              + Spelling.of(state.name())
              + " = 10, or give it among the starting values.");
    }
  }

  private void checkInitial(Equations.State state, double value, boolean tally) {
    if (!tally) {
      requireValue(state, equations);
    }
    if (!Double.isFinite(value)) {
      Cause.requireNone(equations, List.of(state.initial()), time, NO_STATE, integrals);
      throw new BadInputException(
          "The starting value of "
              + Names.quote(state.name())
              + " is not a finite number. "
              + Undefined.ADVICE);
    }
  }
}
