package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.Selection.Variable;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Days;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.time.Moment;

/** Reads one table into series, once, and warns of every value that will not be drawn. */
final class SeriesReader {
  private static final int MOST_SERIES = 5_000;
  private static final long MOST_VALUES = 20_000_000;
  private static final int ROWS_PER_REPORT = 1024;

  private final Selection selection;
  private final Monitor monitor;
  private final Rules rules;
  private final RowFilter.Pass filter;
  private final List<NearlyNumeric> passedOver;
  private final Omission missing = new Omission("missing");
  private final Omission infinite = new Omission("infinite");
  private final Omission notPositive = new Omission("zero or negative on a logarithmic axis");
  private final Map<String, GroupRows> groups = new LinkedHashMap<>();
  private final Map<String, Long> rowsByGroup = new HashMap<>();
  private final double[] values;
  private final int dateColumn;
  private long rowsRead;
  private long rowsKept;
  private boolean drawsAny;

  private boolean reachesStart;

  /** Whether the x column holds dates; null until a cell has shown it. */
  private @Nullable Boolean dates;

  /**
   * How the rows will be drawn.
   *
   * @param joined whether a line joins them, so that a repeated x deserves a warning
   * @param from rows before it are passed over in silence
   */
  record Rules(boolean logX, boolean logY, boolean joined, @Nullable Moment from) {
    Rules(boolean logX, boolean logY, boolean joined) {
      this(logX, logY, joined, null);
    }
  }

  SeriesReader(Selection selection, Rules rules, Monitor monitor) {
    this.selection = selection;
    this.monitor = monitor;
    this.rules = rules;
    dateColumn = selection.spec().guess("date");
    filter = selection.filter().start();
    passedOver = selection.passedOver().stream().map(NearlyNumeric::new).toList();
    values = new double[1 + selection.ys().size()];
  }

  /** Reads the table, while progress goes from one share of the run to another. */
  List<Series> read(Table table, double from, double to) {
    long rows = table.rowCount();
    if (rows == 0) {
      return nothingToDraw("There are no rows in " + selection.table() + ".");
    }
    if (selection.filter().conditions().isEmpty()) {
      checkSize(rows);
    }
    table.forEachRow(
        row -> {
          if (rowsRead++ % ROWS_PER_REPORT == 0) {
            monitor.progress(Math.min(to, from + (to - from) * rowsRead / rows));
          }
          visit(row);
        });
    filter.finish();
    if (!reachesStart && rules.from() != null) {
      return nothingToDraw(
          "No row is left to draw, because none has "
              + Names.quote(
                  rules.from() instanceof Moment.Dated && dateColumn >= 0
                      ? selection.name(dateColumn)
                      : selection.xName())
              + " of "
              + rules.from().text()
              + " or more.");
    }
    if (!drawsAny) {
      String reason =
          notPositive.occurred()
              ? "a logarithmic axis takes only values above zero."
              : "no row has a finite number in both "
                  + Names.quote(selection.xName())
                  + " and a column to draw.";
      return nothingToDraw("Nothing in " + selection.table() + " can be drawn: " + reason);
    }
    passedOver.forEach(column -> column.report(selection, monitor));
    List.of(missing, infinite, notPositive).forEach(o -> o.report(selection.table(), monitor));
    return series();
  }

  /** The axis of the x column, once the table has been read. */
  Axis xAxis() {
    return new Axis(selection.xName(), rules.logX(), Boolean.TRUE.equals(dates));
  }

  private List<Series> nothingToDraw(String message) {
    if (!selection.observed()) {
      throw new BadInputException(message);
    }
    monitor.warn(message);
    return List.of();
  }

  private void visit(Row row) {
    if (!filter.accepts(row)) {
      return;
    }
    for (NearlyNumeric column : passedOver) {
      column.visit(row);
    }
    values[0] = x(row);
    if (Double.isNaN(values[0]) || isEarly(row, values[0])) {
      return;
    }
    reachesStart = true;
    for (int i = 1; i < values.length; i++) {
      values[i] = value(row, selection.ys().get(i - 1).column(), rules.logY(), false);
      drawsAny |= !Double.isNaN(values[i]);
    }
    checkSize(++rowsKept);
    groups.computeIfAbsent(group(row), name -> newGroup()).add(values);
  }

  /** Beside a numeric time, a date to begin at is looked for in the column of dates. */
  private boolean isEarly(Row row, double x) {
    boolean dated = Boolean.TRUE.equals(dates);
    if (rules.from() instanceof Moment.Dated first) {
      if (!dated && dateColumn < 0) {
        throw new BadInputException(
            "The table has no column of dates, so a date cannot say where to begin. Give a number.");
      }
      return (dated ? x : value(row, dateColumn, false, true)) < Days.of(first.date());
    }
    if (rules.from() != null && dated) {
      throw new BadInputException(
          "Column "
              + Names.quote(selection.xName())
              + " holds dates, so a number cannot say where to begin. Give a date such as 2020-05-31.");
    }
    return rules.from() instanceof Moment.Time first && x < first.value();
  }

  private double x(Row row) {
    int column = selection.x();
    if (column == Selection.ROW_ORDER) {
      return rowsByGroup.merge(group(row), 1L, Long::sum) - 1.0;
    }
    if (dates == null && !row.isMissing(column)) {
      dates = Double.isNaN(row.number(column)) && !Double.isNaN(Cells.days(row.text(column)));
      if (dates && rules.logX()) {
        throw new BadInputException(
            "Column "
                + Names.quote(selection.xName())
                + " holds dates, which have no place on a logarithmic axis.");
      }
    }
    return value(row, column, rules.logX(), Boolean.TRUE.equals(dates));
  }

  /** The cell's number, or NaN if its axis has no place for it. */
  private double value(Row row, int column, boolean log, boolean date) {
    String name = selection.name(column);
    double value;
    try {
      value = date ? Cells.date(row, column, name) : Cells.number(row, column, name);
    } catch (BadInputException e) {
      throw selection.source().blame(e);
    }
    if (Double.isFinite(value) && (value > 0 || !log)) {
      return value;
    }
    (Double.isNaN(value) ? missing : Double.isInfinite(value) ? infinite : notPositive)
        .add(row, name);
    return Double.NaN;
  }

  private String group(Row row) {
    if (selection.group() < 0) {
      return "";
    }
    String text = row.text(selection.group());
    return text == null || text.isBlank() ? "(missing)" : text.strip();
  }

  private GroupRows newGroup() {
    if ((groups.size() + 1L) * selection.ys().size() > MOST_SERIES) {
      throw new BadInputException(
          "There are more than 5,000 series in "
              + selection.table()
              + ", which is the limit. Choose fewer y columns, or a group column with fewer values.");
    }
    return new GroupRows(values.length);
  }

  private void checkSize(long rows) {
    if (rows * values.length > MOST_VALUES) {
      throw new BadInputException(
          "There are more than 20 million values to draw in "
              + selection.table()
              + ", which is the limit. Choose fewer y columns or fewer rows.");
    }
  }

  private List<Series> series() {
    List<Series> series = new ArrayList<>();
    boolean watchRepeats = rules.joined();
    for (Map.Entry<String, GroupRows> group : groups.entrySet()) {
      List<double[]> columns = group.getValue().drain();
      double[] x = columns.get(0);
      watchRepeats = watchRepeats && !warnOfRepeat(group.getKey(), x);
      for (int i = 1; i < columns.size(); i++) {
        Variable y = selection.ys().get(i - 1);
        String name = selection.name(y.column());
        series.add(
            new Series(
                selection.observed(), name, y.quantity(), group.getKey(), x, columns.get(i)));
      }
    }
    return series;
  }

  /** One line through several populations looks like a population that oscillates. */
  private boolean warnOfRepeat(String group, double[] x) {
    for (int i = 1; i < x.length; i++) {
      if (x[i] == x[i - 1]) {
        monitor.warn(
            "Several rows"
                + (group.isEmpty() ? "" : " of group " + Names.quote(group))
                + " have "
                + xAxis().text(x[i])
                + " in column "
                + Names.quote(selection.xName())
                + ", and one line joins them all. If they belong to different series, choose the"
                + " group column that tells them apart.");
        return true;
      }
    }
    return false;
  }
}
