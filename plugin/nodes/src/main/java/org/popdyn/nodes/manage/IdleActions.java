package org.popdyn.nodes.manage;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Clock;
import org.popdyn.nodes.time.Moment;

/** Notices actions whose times are unlikely to be meant, because a run would never come to them. */
final class IdleActions {
  private static final double EARLIEST_YEAR = 1900;
  private static final double LATEST_YEAR = 2200;

  private IdleActions() {}

  /** Warns of the first such action. */
  static void warn(List<Action> actions, double start, @Nullable Clock clock, Monitor monitor) {
    for (Action action : actions) {
      String doubt = doubt(action, start, clock);
      if (doubt != null) {
        monitor.warn("The " + action.kind().key() + " of " + Names.quote(action.state()) + doubt);
        return;
      }
    }
  }

  private static @Nullable String doubt(Action action, double start, @Nullable Clock clock) {
    Moment end = action.end();
    if (end != null && end.on(clock) < start) {
      return " is over at "
          + end.text()
          + ", before the model starts at "
          + Moment.describe(start, clock)
          + ", so it has no effect.";
    }
    if (end != null && action.timing() == Action.Timing.CONTINUOUS && end.on(clock) == start) {
      return " ends as the model starts, so it has no effect.";
    }
    if (end != null
        && action.timing() == Action.Timing.REPEATED
        && !hasPulse(action, start, end.on(clock), clock)) {
      return " never happens, because no pulse is due from the start to "
          + end.text()
          + "."
          + (action.from() == null
              ? " The first comes one interval after the start, unless its time is given."
              : "");
    }
    for (Moment moment : Arrays.asList(action.from(), action.until())) {
      if (start == 0
          && moment instanceof Moment.Time time
          && time.value() >= EARLIEST_YEAR
          && time.value() <= LATEST_YEAR) {
        return " has the time "
            + time.text()
            + ", which looks like a calendar year, but the model counts from 0. If a year is meant, give the time since the start.";
      }
    }
    return null;
  }

  private static boolean hasPulse(Action action, double start, double end, @Nullable Clock clock) {
    double every = action.every().orElseThrow();
    Moment from = action.from();
    double first = from == null ? start + (action.season().isEmpty() ? every : 0) : from.on(clock);
    // Pulses that step by the calendar lie a little beside the multiples of the interval.
    double slack = (from instanceof Moment.Dated ? 0.1 : 1e-9) * every;
    double skipped = Math.max(0, Math.ceil((start - slack - first) / every));
    return first + skipped * every <= end + slack;
  }
}
