package org.popdyn.nodes.table;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;

/** One row of an input table. */
public interface Row {
  /** Where the user finds this row, as it stands in a sentence: "line 4", or "row 'Row3'". */
  String place();

  /** The same for one of its cells, which in a workbook is "cell B7 of sheet 'Rates'". */
  default String place(int column) {
    return place();
  }

  /** KNIME's row ID, or null if the table has none. */
  @Nullable String id();

  /** The cell as the user sees it, or null if it is empty. */
  @Nullable String text(int column);

  /**
   * The same, but a date is as it was written, even if the table shows the order of day and month.
   */
  default @Nullable String written(int column) {
    return text(column);
  }

  /** Whether the cell is written as a percentage, whose number is the share of 1. */
  default boolean isPercentage(int column) {
    String text = text(column);
    return text != null && text.strip().endsWith("%") && !Double.isNaN(number(column));
  }

  /**
   * The cell's number, also if it is text that spells one. NaN if the cell is missing or holds
   * anything else.
   */
  double number(int column);

  /** A cell that names a group. A number has one spelling, whether it is held as 4 or as 4.0. */
  default String label(int column) {
    double number = number(column);
    return Double.isFinite(number) && !isPercentage(column)
        ? Numbers.exact(number)
        : String.valueOf(text(column)).strip();
  }

  /** Whether the cell is empty or holds one of the usual marks for a missing value. */
  default boolean isMissing(int column) {
    String text = text(column);
    return text == null || meansMissing(text);
  }

  /** Whether a row ID is one that KNIME made up. */
  static boolean isDefaultId(String id) {
    return id.length() > "Row".length()
        && id.startsWith("Row")
        && Character.isDigit(id.charAt("Row".length()));
  }

  /** Whether text is blank, or what R, a spreadsheet or KNIME writes for a missing value. */
  static boolean meansMissing(String text) {
    String word = text.strip();
    return word.length() <= "#N/A".length()
        && switch (word.toUpperCase(Locale.ROOT)) {
          case "", "NA", "N/A", "#N/A", "#NV", "<NA>", "NAN", "NULL", "?" -> true;
          default -> false;
        };
  }
}
