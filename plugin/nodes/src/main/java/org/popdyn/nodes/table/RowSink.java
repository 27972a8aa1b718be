package org.popdyn.nodes.table;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.time.Dates;

/** Takes an output table cell by cell, from left to right, so that no result is held in memory. */
public interface RowSink {
  /** Adds a number. NaN gives a missing cell. */
  void number(double value);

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
