package org.popdyn.engine.model;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.popdyn.engine.language.Calendar;

/**
 * Ties model time to the calendar.
 *
 * @param origin the date at which model time is 0
 * @param unit the length of one unit of model time
 */
public record Clock(LocalDate origin, Unit unit) {
  /** The units of model time. The names of the constants are saved in files. */
  public enum Unit {
    DAY,
    WEEK,
    MONTH,
    YEAR
  }

  /** The clock on which the time is the year itself. */
  public static final Clock YEARS = new Clock(Calendar.YEAR_ZERO, Unit.YEAR);

  static Clock of(Calendar calendar) {
    String plural = calendar.unit().name();
    return new Clock(calendar.origin(), Unit.valueOf(plural.substring(0, plural.length() - 1)));
  }

  public double timeOf(LocalDateTime date) {
    return calendar().timeOf(date);
  }

  /**
   * The date at a time, to the second.
   *
   * @throws java.time.DateTimeException if no date lies so far off
   */
  public LocalDateTime dateOf(double time) {
    return calendar().dateOf(time);
  }

  /** The line of model text that declares this clock. */
  public String statement() {
    return calendar().statement();
  }

  private Calendar calendar() {
    return new Calendar(origin, ChronoUnit.valueOf(unit.name() + "S"));
  }
}
