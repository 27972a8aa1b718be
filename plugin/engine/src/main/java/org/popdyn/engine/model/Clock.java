package org.popdyn.engine.model;

import java.time.LocalDate;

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
}
