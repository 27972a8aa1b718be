package org.popdyn.nodes.matrixtable;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Reads the cells of a matrix table. */
public final class Cells {
  /** The name of a matrix that the table gives none. */
  static final String UNNAMED = "A";

  private static final int ROWS_BETWEEN_REPORTS = 64;

  private Cells() {}

  /** Visits the rows that are not wholly empty, or have a heading as their ID, with progress. */
  public static void forEachRow(Table table, Monitor monitor, Consumer<Row> visitor) {
    long[] seen = {0};
    table.forEachRow(
        row -> {
          if (seen[0]++ % ROWS_BETWEEN_REPORTS == 0) {
            monitor.progress(Math.min(1, (double) seen[0] / table.rowCount()));
          }
          if (!isEmpty(row, table.spec().size())
              || table.spec().names().contains(String.valueOf(row.id()))) {
            visitor.accept(row);
          }
        });
  }

  private static boolean isEmpty(Row row, int width) {
    for (int column = 0; column < width; column++) {
      if (!isBlank(row, column)) {
        return false;
      }
    }
    return true;
  }

  static boolean isBlank(Row row, int column) {
    String text = row.text(column);
    return text == null || text.isBlank();
  }

  /** The name in a cell, which must not be empty. */
  public static String name(Row row, int column, TableSpec spec) {
    if (isBlank(row, column)) {
      throw new BadInputException(
          "The name in column "
              + Names.quote(spec.column(column).name())
              + " of "
              + row.place(column)
              + " is missing. Fill it in, or remove the row.");
    }
    return requireNonNull(row.text(column)).strip();
  }

  /** The rate in a cell; a dash, as printed tables have it, is 0. NaN if it is no number. */
  static double rate(Row row, int column) {
    double value = row.number(column);
    String text = Double.isNaN(value) ? row.text(column) : null;
    return text != null && CellText.isDash(text) ? 0 : value;
  }

  static boolean isUsable(double rate) {
    return rate >= 0 && rate < Double.POSITIVE_INFINITY;
  }

  /** The rest of a sentence about a cell whose rate is not usable. */
  static String fault(Row row, int column) {
    return fault(rate(row, column), row.text(column));
  }

  static String fault(double rate, @Nullable String text) {
    if (rate < 0) {
      return "is negative (" + Numbers.brief(rate) + "). Survival and fertility must be 0 or more.";
    }
    if (text == null || Row.meansMissing(text)) {
      return "is missing. Fill it in; write 0 if there is no such transition.";
    }
    return "is "
        + Names.quote(text)
        + ", which is not a number."
        + (text.contains(",") ? " Write decimals with a point." : "");
  }

  /** The beginning of a sentence about a cell. */
  static String cell(String from, String to, String place, String column) {
    return "The rate from "
        + Names.quote(from)
        + " to "
        + Names.quote(to)
        + " ("
        + place
        + ", column "
        + Names.quote(column)
        + ") ";
  }
}
