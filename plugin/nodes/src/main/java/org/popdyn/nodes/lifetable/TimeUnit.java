package org.popdyn.nodes.lifetable;

import java.util.Locale;

/** A unit of time, and the words for it in a heading. The shortest comes first. */
enum TimeUnit {
  DAY(1, "days?|d", "daily"),
  WEEK(7, "weeks?|wks?|w", "weekly"),
  MONTH(365.25 / 12, "months?|mos?|mths?|mon", "monthly"),
  YEAR(365.25, "years?|yrs?|y|annum", "annual(?:ly)?|yearly");

  private final double days;
  private final String noun;
  private final String adjective;

  TimeUnit(double days, String noun, String adjective) {
    this.days = days;
    this.noun = noun;
    this.adjective = adjective;
  }

  /** A pattern for the unit of an age or duration. */
  String length() {
    return "(?:in )?(?:" + noun + ")";
  }

  /** A pattern for the time that a rate is for. */
  String per() {
    return adjective + "|per (?:" + noun + ")";
  }

  /** Its length in another unit. */
  double in(TimeUnit other) {
    return days / other.days;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
