package org.popdyn.nodes.table;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.time.Dates;

/** Takes an output table cell by cell, from left to right, so that no result is held in memory. */
public interface RowSink {
  /** Adds a number. NaN gives a missing cell. */
  void number(double value);

  /** Adds a cell for each value. One that is not finite is missing, and a zero has no sign. */
  default void numbers(double... values) {
    for (double value : values) {
      number(Double.isFinite(value) ? value + 0.0 : Double.NaN);
    }
  }

  /** Adds text. Null gives a missing cell. */
  void text(@Nullable String value);

  /** Adds true or false. Null gives a missing cell. */
  void flag(@Nullable Boolean value);

  /** Adds a date, as ISO text unless the host has cells for dates. Null gives a missing cell. */
  default void date(@Nullable LocalDateTime value) {
    text(value == null ? null : Dates.full(value));
  }

  void endRow();
}
