package org.popdyn.nodes.plot;

import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.table.Row;

/** Reads numbers so that a typing error is never taken for a missing value. */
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
    throw new BadInputException(
        "Column "
            + Names.quote(name)
            + " holds "
            + Names.quote(text)
            + " in "
            + row.place()
            + ", which is not a number."
            + advice(text));
  }

  private static String advice(String text) {
    if (!Double.isNaN(Numbers.parse(text.replace(',', '.')))) {
      return " Write decimals with a point, and no mark between thousands.";
    }
    boolean date = text.matches("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}.*");
    return date ? " Turn dates into numbers first, such as days since the start." : "";
  }
}
