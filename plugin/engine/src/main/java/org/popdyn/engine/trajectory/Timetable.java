package org.popdyn.engine.trajectory;

import static org.popdyn.engine.language.Calendar.LATEST_DATED;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Calendar;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Term;

/** The times at which one at or every event is due, from the start of a run onwards. */
public final class Timetable {
  /** The last time of an every event counts if it is missed by this share of the period. */
  private static final double NEARLY = 1e-9;

  private final IntToDoubleFunction times;
  private int passed;
  private double next;

  private Timetable(IntToDoubleFunction times) {
    this.times = times;
    next = times.applyAsDouble(0);
  }

  /** The timetable of any event; for a when event it is empty. */
  static Timetable of(Event event, EventHost host, double end, Monitor monitor) {
    double earliest = host.startTime() - host.blur(host.startTime());
    if (event.trigger() instanceof Event.Every every) {
      IntToDoubleFunction nth = regular(every, host.equations(), host::valueOf);
      double length = nth.applyAsDouble(1) - nth.applyAsDouble(0);
      double last = host.valueOf(every.last()) + NEARLY * length;
      double first = nth.applyAsDouble(0);
      if (!((Math.max(Math.min(end, last), earliest) - first) / length <= Limits.SWITCHES)) {
        throw new BadInputException(
            Events.subject(event)
                + " would fire more than 10 million times, which is the limit. Lengthen its period, or write its effect into the equation.");
      }
      warnIfEarly(event, last, host, monitor);
      warnOfTwelfths(event, every, host, monitor);
      Timetable table =
          new Timetable(
              count -> {
                double time = nth.applyAsDouble(count);
                return time <= last ? time : Double.POSITIVE_INFINITY;
              });
      while (table.next() < earliest) {
        table.pass();
      }
      return table;
    }
    List<Term> given = event.trigger() instanceof Event.At at ? at.times() : List.of();
    double[] all = given.stream().mapToDouble(host::valueOf).sorted().toArray();
    if (all.length > 0) {
      warnIfEarly(event, all[0], host, monitor);
    }
    double[] due = Arrays.stream(all).filter(time -> time >= earliest).toArray();
    return new Timetable(count -> count < due.length ? due[count] : Double.POSITIVE_INFINITY);
  }

  /** The next time; infinity if there is none. */
  double next() {
    return next;
  }

  void pass() {
    next = times.applyAsDouble(++passed);
  }

  /**
   * The times of an every event, counted from 0. Months and years differ in length, so a whole
   * number of them from a date is counted on the calendar.
   */
  public static IntToDoubleFunction regular(
      Event.Every every, Equations equations, ToDoubleFunction<Term> fixed) {
    double period = fixed.applyAsDouble(every.period());
    double origin = fixed.applyAsDouble(every.first() == null ? equations.start() : every.first());
    int skipped = every.first() == null ? 1 : 0;
    Calendar calendar = equations.calendar();
    double months = calendar == null || !every.dated() ? 0 : period * calendar.monthsInUnit();

    if (calendar == null
        || (every.unit() == null && !isWhole(months))
        || Math.abs(origin) + period > LATEST_DATED) {
      return count -> origin + (count + skipped) * period;
    }
    ChronoUnit unit = every.unit() == null ? ChronoUnit.MONTHS : every.unit();
    long units = Math.round(every.unit() == null ? months : period);
    LocalDateTime date = calendar.dateOf(origin);
    return count ->
        count + skipped == 0 ? origin : calendar.timeOf(date.plus((count + skipped) * units, unit));
  }

  private static void warnOfTwelfths(
      Event event, Event.Every every, EventHost host, Monitor monitor) {
    Calendar calendar = host.equations().calendar();
    double months = calendar == null ? 0 : host.valueOf(every.period()) * calendar.monthsInUnit();
    if (calendar != null
        && calendar.unit() == ChronoUnit.YEARS
        && every.unit() == null
        && !every.dated()
        && !host.equations().inputs().isEmpty()
        && isWhole(months)
        && Math.round(months) % 12 != 0) {
      monitor.warn(
          Events.subject(event)
              + " counts in equal parts of a year, so it can fall on either side of a month's row in a table. For the same day of the month, write: every "
              + Math.round(months)
              + " months");
    }
  }

  private static boolean isWhole(double months) {
    return months > 0.5 && Math.abs(months - Math.rint(months)) < NEARLY;
  }

  private static void warnIfEarly(Event event, double time, EventHost host, Monitor monitor) {
    double start = host.startTime();
    if (time < start - host.blur(start)) {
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
