package org.popdyn.nodes.plot;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.Days;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.time.DateOrder;
import org.popdyn.nodes.time.Dates;

/** Reads numbers and dates so that a typing error is never taken for a missing value. */
final class Cells {
  private Cells() {}

  /** The cell's number, which may be infinite; NaN if the cell is missing. */
  static double number(Row row, int column, String name) {
    double value = row.number(column);
    if (!Double.isNaN(value) || row.isMissing(column)) {
      return value;
    }
    String text = String.valueOf(row.text(column)).strip();
    if (text.matches("(?i)[-+]?inf(inity)?")) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    throw wrong(row, column, name, "a number." + advice(text));
  }

  /** The same for a cell that must not be infinite. */
  static double finite(Row row, int column, String name) {
    double value = number(row, column, name);
    if (Double.isInfinite(value)) {
      throw wrong(row, column, name, "a finite number.");
    }
    return value;
  }

  /** The cell as a name. A number has one spelling, whether the host holds it as 4 or as 4.0. */
  static String label(Row row, int column) {
    double number = row.number(column);
    String text = row.text(column);
    return Double.isFinite(number) ? Numbers.exact(number) : text == null ? "" : text.strip();
  }

  /** The {@link Days} of a date, or NaN if the text is none or leaves day and month in doubt. */
  static double days(@Nullable String text) {
    try {
      LocalDateTime date = text == null ? null : Dates.parse(text, DateOrder.UNKNOWN);
      return date == null ? Double.NaN : Days.of(date);
    } catch (BadInputException notInTheCalendar) {
      return Double.NaN;
    }
  }

  /** The cell's date in {@link Days}; NaN if the cell is missing. */
  static double date(Row row, int column, String name) {
    double days = days(row.text(column));
    if (Double.isNaN(days) && !row.isMissing(column)) {
      throw wrong(row, column, name, "a date such as 2020-05-31.");
    }
    return days;
  }

  private static BadInputException wrong(Row row, int column, String name, String wanted) {
    String text = Names.quote(String.valueOf(row.text(column)).strip());
    return new BadInputException(
        "Column "
            + Names.quote(name)
            + " holds "
            + text
            + " in "
            + row.place()
            + ", which is not "
            + wanted);
  }

  private static String advice(String text) {
    if (!Double.isNaN(Numbers.parse(text.replace(',', '.')))) {
      return " Write decimals with a point, and no mark between thousands.";
    }
    boolean date = text.matches("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}.*");
    return date ? " Dates can serve as time only, and must be written as in 2020-05-31." : "";
  }
}
