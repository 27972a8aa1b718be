package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.DRAW;
import static org.popdyn.nodes.plot.SeriesSettings.LOG_X;
import static org.popdyn.nodes.plot.SeriesSettings.LOG_Y;
import static org.popdyn.nodes.plot.SeriesSettings.POINTS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.Selection.Variable;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;

/** Reads one table into series, once, and warns of every value that will not be drawn. */
final class SeriesReader {
  private static final int MOST_SERIES = 5_000;
  private static final long MOST_VALUES = 20_000_000;
  private static final int ROWS_PER_REPORT = 1024;

  private final Selection selection;
  private final Monitor monitor;
  private final boolean logX;
  private final boolean logY;
  private final boolean joined;
  private final RowFilter.Pass filter;
  private final List<NearlyNumeric> passedOver;
  private final Omission missing = new Omission("missing");
  private final Omission infinite = new Omission("infinite");
  private final Omission notPositive = new Omission("zero or negative on a logarithmic axis");
  private final Map<String, GroupRows> groups = new LinkedHashMap<>();
  private final double[] values;
  private long rowsRead;
  private long rowsKept;
  private boolean drawsAny;

  SeriesReader(Selection selection, Settings settings, Monitor monitor) {
    this.selection = selection;
    this.monitor = monitor;
    logX = settings.get(LOG_X);
    logY = settings.get(LOG_Y);
    joined = !selection.observed() && !settings.get(DRAW).equals(POINTS);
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
    if (!drawsAny) {
      String reason =
          notPositive.occurred()
              ? "a logarithmic axis takes only values above zero."
              : "no row has a finite number in both the x column and a y column.";
      return nothingToDraw("Nothing in " + selection.table() + " can be drawn: " + reason);
    }
    passedOver.forEach(column -> column.report(selection, monitor));
    List.of(missing, infinite, notPositive).forEach(o -> o.report(selection.table(), monitor));
    return series();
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
    values[0] = value(row, selection.x(), logX);
    if (Double.isNaN(values[0])) {
      return;
    }
    for (int i = 1; i < values.length; i++) {
      values[i] = value(row, selection.ys().get(i - 1).column(), logY);
      drawsAny |= !Double.isNaN(values[i]);
    }
    checkSize(++rowsKept);
    groups.computeIfAbsent(group(row), name -> newGroup()).add(values);
  }

  /** The cell's number, or NaN if its axis has no place for it. */
  private double value(Row row, int column, boolean log) {
    String name = selection.name(column);
    double value;
    try {
      value = Cells.number(row, column, name);
    } catch (BadInputException e) {
      throw selection.observed() ? new BadInputException("Observations: " + e.getMessage()) : e;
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
    boolean watchRepeats = joined;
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
                + Numbers.brief(x[i])
                + " in column "
                + Names.quote(selection.name(selection.x()))
                + ", and one line joins them all. If they belong to different series, choose the"
                + " group column that tells them apart.");
        return true;
      }
    }
    return false;
  }
}
