package org.popdyn.engine.trajectory;

import static java.util.Objects.requireNonNull;

import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Evaluator;

/** Finds the events of a map or a stage model that come once a step, and so are part of a step. */
public final class EveryStep {
  private EveryStep() {}

  /** Whether an event comes in all steps of a run, however long. */
  public static boolean always(Equations equations, Event event) {
    return between(equations, event, Start.timeOf(equations), Double.MAX_VALUE);
  }

  /** Whether an event comes in step after step, the one that begins at this time among them. */
  public static boolean at(Equations equations, Event event, double time) {
    return between(equations, event, time, time);
  }

  private static boolean between(Equations equations, Event event, double from, double to) {
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    boolean seasonal = event.trigger() instanceof Event.AfterSeason;
    if (!(event.plainTrigger() instanceof Event.Every every)
        || fixed.value(every.period()) != 1
        || (every.unit() != null && every.unit() != requireNonNull(equations.calendar()).unit())) {
      return false;
    }
    double first =
        every.first() == null
            ? fixed.value(equations.start()) + (seasonal ? 0 : 1)
            : fixed.value(every.first());
    double blur = Censuses.blur(Start.timeOf(equations), equations.calendar());
    // A season's event lies in the step that holds its time, and any other waits for a census.
    double turns = seasonal ? Math.ceil(from - first - blur) : Math.floor(from + 1 - first + blur);
    return turns >= 0 && first + turns + (to - from) <= fixed.value(every.last()) + blur;
  }
}
