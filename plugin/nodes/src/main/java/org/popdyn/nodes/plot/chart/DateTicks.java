package org.popdyn.nodes.plot.chart;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.chart.Ticks.Tick;
import org.popdyn.nodes.plot.content.Days;

/** Chooses round dates to mark on an axis of {@link Days}. */
final class DateTicks {
  private static final double YEAR = 365.2425;
  private static final int[] MONTHS = {1, 2, 3, 6};
  private static final int[] DAYS = {1, 2, 7, 14};
  private static final int[] MINUTES = {1, 2, 5, 15, 30, 60, 120, 180, 360, 720};
  private static final int MINUTES_PER_DAY = 1440;
  private static final LocalDateTime YEAR_ZERO = LocalDateTime.of(0, 1, 1, 0, 0);

  private DateTicks() {}

  /** Dates at the smallest round step that is at least the given one, in days. */
  static List<Tick> between(double from, double to, double leastStep) {
    for (int minutes : MINUTES) {
      if (minutes >= leastStep * MINUTES_PER_DAY) {
        return every(minutes, ChronoUnit.MINUTES, from, to);
      }
    }
    for (int days : DAYS) {
      if (days >= leastStep) {
        return every(days, ChronoUnit.DAYS, from, to);
      }
    }
    for (int months : MONTHS) {
      if (months * YEAR / 12 >= leastStep) {
        return every(months, ChronoUnit.MONTHS, from, to);
      }
    }
    long years = Numbers.roundStep(Math.max(1, leastStep / YEAR)).longValue();
    return every(years, ChronoUnit.YEARS, from, to);
  }

  private static List<Tick> every(long step, ChronoUnit unit, double from, double to) {
    List<Tick> ticks = new ArrayList<>();
    long first = Math.floorDiv(unit.between(YEAR_ZERO, Days.date(from)), step) * step;
    for (LocalDateTime at = YEAR_ZERO.plus(first, unit);
        Days.of(at) <= to;
        at = at.plus(step, unit)) {
      if (Days.of(at) >= from) {
        ticks.add(new Tick(Days.of(at), label(at, unit)));
      }
    }
    return ticks;
  }

  private static String label(LocalDateTime at, ChronoUnit unit) {
    String date = at.toLocalDate().toString();
    return switch (unit) {
      case YEARS -> Integer.toString(at.getYear());
      case MONTHS -> date.substring(0, date.lastIndexOf('-'));
      case DAYS -> date;
      default -> date + " " + at.toLocalTime();
    };
  }
}
