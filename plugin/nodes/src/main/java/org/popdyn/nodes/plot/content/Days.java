package org.popdyn.nodes.plot.content;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;

/** Dates as a plot holds them: in days from the start of 1970. */
public final class Days {
  private static final double SECONDS = 86_400;

  private Days() {}

  public static double of(LocalDateTime date) {
    return date.toInstant(ZoneOffset.UTC).toEpochMilli() / (1000 * SECONDS);
  }

  /** The date to the nearest second. */
  public static LocalDateTime date(double days) {
    return LocalDateTime.ofEpochSecond(Math.round(days * SECONDS), 0, ZoneOffset.UTC);
  }

  /** The date, with its time of day unless that is midnight. */
  public static String text(double days) {
    LocalDateTime date = date(days);
    LocalTime time = date.toLocalTime();
    return date.toLocalDate() + (time.equals(LocalTime.MIDNIGHT) ? "" : " " + time);
  }
}
