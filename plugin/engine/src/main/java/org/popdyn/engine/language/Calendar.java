package org.popdyn.engine.language;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/**
 * Ties model time to dates. Months and years have their true lengths, so on a calendar of years
 * each 1 January is a whole number.
 *
 * @param origin the date at which the time is 0
 * @param unit days, weeks, months or years
 */
public record Calendar(LocalDate origin, ChronoUnit unit) {
  /** The origin at which a time in years is the year itself. */
  public static final LocalDate YEAR_ZERO = LocalDate.of(0, 1, 1);

  /** Times farther from 0 than this are counted as plain numbers, and not by their dates. */
  public static final double LATEST_DATED = 1e7;

  public double timeOf(LocalDateTime date) {
    long whole = unit.between(origin.atStartOfDay(), date) + 1;
    while (tick(whole).isAfter(date)) {
      whole--;
    }
    return whole + seconds(tick(whole), date) / seconds(tick(whole), tick(whole + 1));
  }

  /**
   * The date at a time, to the second.
   *
   * @throws java.time.DateTimeException if no date lies so far off
   */
  public LocalDateTime dateOf(double time) {
    if (!(Math.abs(time) < 1e11)) {
      throw new DateTimeException("No date lies at the time " + time);
    }
    long whole = (long) Math.floor(time);
    return tick(whole)
        .plusSeconds(Math.round((time - whole) * seconds(tick(whole), tick(whole + 1))));
  }

  /** The number of months in a unit of time; 0 for days and weeks. */
  public int monthsInUnit() {
    return unit == ChronoUnit.YEARS ? 12 : unit == ChronoUnit.MONTHS ? 1 : 0;
  }

  /** The line of model text that declares this calendar. */
  public String statement() {
    boolean plain = unit == ChronoUnit.YEARS && origin.equals(YEAR_ZERO);
    return "calendar " + unit.name().toLowerCase(Locale.ROOT) + (plain ? "" : " from " + origin);
  }

  private LocalDateTime tick(long count) {
    return origin.plus(count, unit).atStartOfDay();
  }

  private static double seconds(LocalDateTime from, LocalDateTime to) {
    return Duration.between(from, to).toMillis() / 1000.0;
  }
}
