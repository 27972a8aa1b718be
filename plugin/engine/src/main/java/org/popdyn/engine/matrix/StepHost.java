package org.popdyn.engine.matrix;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.Censuses;
import org.popdyn.engine.trajectory.EventHost;
import org.popdyn.engine.trajectory.Events;

/** Lets some of a model's events act on a projection. */
final class StepHost implements EventHost {
  /** Taking all of a count in several parts may leave this share of it below zero. */
  private static final double ROUNDING = 1e-14;

  private final Equations equations;
  private final StepHistory history;
  private final Evaluator fixed;
  private final Formula tests;
  private final int counts;
  private final double blur;
  private final @Nullable TakenShares shares;

  StepHost(Equations equations, List<Event> events, StepHistory history, @Nullable Fates fates) {
    this.equations = equations;
    this.history = history;
    fixed = Evaluator.of(equations.parameterValues());
    tests = compile(Events.testsOf(events));
    counts = equations.kind() == ModelKind.MATRIX ? equations.stageCount() : 0;
    blur = Censuses.blur(history.startTime(), equations.calendar());
    shares = fates == null ? null : new TakenShares(fates, this);
  }

  @Override
  public Equations equations() {
    return equations;
  }

  @Override
  public double startTime() {
    return history.startTime();
  }

  @Override
  public double blur(double time) {
    return blur;
  }

  @Override
  public double valueOf(Term term) {
    return fixed.value(term);
  }

  @Override
  public Formula compile(List<Term> values) {
    return history.compile(equations, values);
  }

  @Override
  public Past past() {
    return history;
  }

  @Override
  public void test(double time, double[] state, double[] results) {
    tests.evaluate(time, state, history, results);
  }

  @Override
  public void change(Event event, double time, double[] values, double[] state) {
    if (shares != null) {
      shares.draw(event, time, values, state);
    }
    for (int i = 0; i < values.length; i++) {
      int stage = event.changes().get(i).state();
      if (stage < counts && values[i] < 0) {
        if (values[i] < -ROUNDING * state[stage]) {
          throw overdrawn(event, time, stage, state[stage], values[i]);
        }
        values[i] = 0;
      }
    }
    event.apply(values, state);
  }

  private RunFailedException overdrawn(
      Event event, double time, int stage, double before, double after) {
    return new RunFailedException(
        Events.subject(event)
            + " takes "
            + Names.quote(equations.states().get(stage).name())
            + " from "
            + Numbers.brief(before)
            + " to "
            + Numbers.brief(after)
            + " at time "
            + Numbers.brief(time)
            + ", but a count cannot be negative. To take no more than there is, write max(0, ...), or use a quota of Management Actions.");
  }
}
