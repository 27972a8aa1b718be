package org.popdyn.nodes.table;

import org.jspecify.annotations.Nullable;

/** Takes an output table cell by cell, from left to right, so that no result is held in memory. */
public interface RowSink {
  /** Adds a number. NaN gives a missing cell. */
  void number(double value);

  /** Adds text. Null gives a missing cell. */
  void text(@Nullable String value);

  /** Adds true or false. Null gives a missing cell. */
  void flag(@Nullable Boolean value);

  void endRow();
}
