package org.popdyn.nodes.plot;

import java.util.Locale;
import java.util.function.Consumer;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.demography.Pulse;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;

/** One reading of an analysis's table. It says which values have no place in the plot, and why. */
final class Coordinates {
  private static final int MOST_ROWS = 1_000_000;

  private final Table table;
  private final String name;
  private final int mostRows;
  private final Omission missing = new Omission("missing or infinite");
  private final Omission notPositive = new Omission("zero or negative on a logarithmic axis");

  /** The name is the table's in a message, such as "the points". */
  Coordinates(Table table, String name) {
    this(table, name, MOST_ROWS);
  }

  Coordinates(Table table, String name, int mostRows) {
    this.mostRows = mostRows;
    this.table = table;
    this.name = name;
  }

  /** Visits the rows, and then warns of what was left out. */
  void read(Monitor monitor, Consumer<Row> visitor) {
    read(monitor, 0, 1, visitor);
  }

  /** The same as a part of the work, between two shares of it. */
  void read(Monitor monitor, double from, double to, Consumer<Row> visitor) {
    long rows = table.rowCount();
    if (rows > mostRows) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "There are %,d rows in %s, and the limit is %,d.",
              rows,
              name,
              mostRows));
    }
    Pulse pulse = new Pulse(monitor);
    long[] done = {0};
    table.forEachRow(
        row -> {
          pulse.reached(from + (to - from) * done[0]++ / rows);
          visitor.accept(row);
        });
    missing.report(name, monitor);
    notPositive.report(name, monitor);
  }

  /** A cell's value, or NaN if the axis has no place for it. */
  double on(Axis axis, Row row, int column) {
    double value = number(row, column);
    String heading = table.spec().column(column).name();
    if (!Double.isFinite(axis.position(value))) {
      (Double.isFinite(value) ? notPositive : missing).add(row, heading);
      return Double.NaN;
    }
    if (Math.abs(value) > Axis.LARGEST_LINEAR) {
      Scales.checkRoom(axis, new double[] {value}, heading);
    }
    return value;
  }

  /** A cell's number; NaN if it is missing, or the column is -1. */
  double number(Row row, int column) {
    if (column < 0) {
      return Double.NaN;
    }
    double value = row.number(column);
    if (Double.isNaN(value) && !row.isMissing(column)) {
      throw refusal(row, column, "a number");
    }
    return value;
  }

  /**
   * A cell's text, with a whole number written as one; empty if it is missing, or the column -1.
   */
  static String text(Row row, int column) {
    if (column < 0 || row.isMissing(column)) {
      return "";
    }
    String text = String.valueOf(row.text(column)).strip();
    return text.endsWith(".0") && Double.isFinite(row.number(column))
        ? text.substring(0, text.length() - 2)
        : text;
  }

  /** What a column such as {@code stable} says. */
  Answer answer(Row row, int column) {
    return switch (text(row, column).toLowerCase(Locale.ROOT)) {
      case "true", "1", "yes", "stable" -> Answer.YES;
      case "false", "0", "no", "unstable" -> Answer.NO;
      case "", "neutral", "undecided" -> Answer.OPEN;
      default -> throw refusal(row, column, "true or false");
    };
  }

  BadInputException refusal(Row row, int column, String wanted) {
    return new BadInputException(
        "Column "
            + Names.quote(table.spec().column(column).name())
            + " of "
            + name
            + " must hold "
            + wanted
            + ", but "
            + row.place()
            + " holds "
            + Names.quote(text(row, column))
            + ".");
  }
}
