package org.popdyn.engine.viability;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.delay.DelayProblem;
import org.popdyn.engine.delay.DelaySolver;
import org.popdyn.engine.delay.Family;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.run.Runs;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.TrajectorySink;
import org.popdyn.engine.viability.chance.Fortune;

/** Runs in continuous time: of differential equations, and of models with continuous age. */
final class FlowRunner implements Runner {
  private final Subject subject;
  private final DrawnText text;
  private final OutputTimes times;
  private final Family family = new Family();

  /** The problem of all runs, where they differ in their curves alone. */
  private final @Nullable DelayProblem shared;

  /** Ends a solver's run early. */
  private static final class Complete extends RuntimeException {
    Complete() {
      super(null, null, false, false);
    }
  }

  FlowRunner(Subject subject) {
    this.subject = subject;
    text = new DrawnText(subject, subject.timeline);
    times = OutputTimes.of(subject.timeline.steps() + 1, subject.timeline::time);
    boolean alike =
        subject.model.kind() == ModelKind.DIFFERENTIAL
            && subject.estimates.isEmpty()
            && subject.deaths.isEmpty();
    shared = alike ? DelaySolver.prepare(text.members().get(0)) : null;
  }

  @Override
  public void run(Fortune fortune, Trace trace, Monitor monitor) {
    Equations equations = text.draw(fortune).get(0);
    TrajectorySink sink =
        (time, states, outputs) -> {
          if (trace.isComplete()) {
            throw new Complete();
          }
          trace.add(outputs[0], time, monitor);
          if (trace.isComplete() && time < times.last()) {
            throw new Complete();
          }
        };
    double tolerance = subject.design.tolerance();
    try {
      if (shared != null) {
        shared.solve(times, tolerance, sink, monitor);
      } else {
        List<Event> deaths = subject.deaths.events(fortune, subject.timeline);
        Runs.run(DrawnText.withEvents(equations, deaths), family, times, tolerance, sink, monitor);
      }
    } catch (Complete e) {
      // The trace has been filled to its end.
    }
  }
}
