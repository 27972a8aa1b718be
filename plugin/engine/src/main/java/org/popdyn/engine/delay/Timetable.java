package org.popdyn.engine.delay;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Term;

/** The times at which one at or every event is due, from the start of a run onwards. */
final class Timetable {
  /** The last time of an every event counts if it is missed by this share of the period. */
  private static final double NEARLY = 1e-9;

  private final IntToDoubleFunction times;
  private int passed;

  private Timetable(IntToDoubleFunction times) {
    this.times = times;
  }

  /** The timetable of any event; for a when event it is empty. */
  static Timetable of(Event event, DelaySystem system, double end, Monitor monitor) {
    double earliest = system.start.time() - system.resolution.blur(system.start.time());
    DelayProblem problem = system.problem;
    if (event.trigger() instanceof Event.Every every) {
      double period = problem.valueOf(every.period());
      double first = problem.valueOf(every.first());
      double last = problem.valueOf(every.last()) + NEARLY * period;
      if ((Math.min(end, last) - Math.max(first, earliest)) / period > Limits.SWITCHES) {
        throw new BadInputException(
            Events.subject(event)
                + " would fire more than 10 million times, which is the limit. Lengthen its period, or write its effect into the equation.");
      }
      warnIfEarly(event, last, system, monitor);
      double skipped = Math.max(0, Math.ceil((earliest - first) / period - NEARLY));
      return new Timetable(
          count -> {
            double time = first + (skipped + count) * period;
            return time <= last ? time : Double.POSITIVE_INFINITY;
          });
    }
    List<Term> given = event.trigger() instanceof Event.At at ? at.times() : List.of();
    double[] all = given.stream().mapToDouble(problem::valueOf).sorted().toArray();
    if (all.length > 0) {
      warnIfEarly(event, all[0], system, monitor);
    }
    double[] due = Arrays.stream(all).filter(time -> time >= earliest).toArray();
    return new Timetable(count -> count < due.length ? due[count] : Double.POSITIVE_INFINITY);
  }

  /** The next time; infinity if there is none. */
  double next() {
    return times.applyAsDouble(passed);
  }

  void pass() {
    passed++;
  }

  private static void warnIfEarly(Event event, double time, DelaySystem system, Monitor monitor) {
    double start = system.start.time();
    if (time < start - system.resolution.blur(start)) {
      monitor.warn(
          Events.subject(event)
              + " is due at time "
              + Numbers.brief(time)
              + ", before the start at "
              + Numbers.brief(start)
              + ", so it has no effect then.");
    }
  }
}
