package org.popdyn.engine.sweep.flow;

import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Inquiry;
import org.popdyn.engine.sweep.Judge;
import org.popdyn.engine.sweep.flow.run.Craft;
import org.popdyn.engine.sweep.flow.run.View;
import org.popdyn.engine.trajectory.Start;

/**
 * The fates of ordinary and delay equations, and of models with continuous age. The numbers of an
 * equilibrium have about ten digits, and those of a cycle as a rule six. docs/flow-regimes.md gives
 * the method and its limits.
 */
public final class FlowJudge implements Judge {
  private final Inquiry inquiry;
  private final View view;
  private final Craft craft;
  private final Ledgers ledgers;

  /**
   * Prepares a text, which is given with its own values.
   *
   * @throws BadInputException if a state has no starting value
   */
  public FlowJudge(Equations own, Inquiry inquiry) {
    if (own.kind().movesInSteps()) {
      throw new IllegalArgumentException("Not in continuous time");
    }
    Start.requireValues(own);
    this.inquiry = inquiry;
    view = new View(own, inquiry.column());
    craft = new Craft(view.of(own), view);
    ledgers = new Ledgers(view.of(own));
  }

  @Override
  public Fate fate(Equations equations, Monitor monitor) {
    try (Subject subject =
        new Subject(view.of(equations), view, craft, ledgers, inquiry, monitor)) {
      return subject.annotated(Pursuit.of(subject));
    }
  }
}
