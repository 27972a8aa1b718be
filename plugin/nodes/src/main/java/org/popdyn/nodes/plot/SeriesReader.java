package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.Selection.Variable;
import org.popdyn.nodes.plot.Series.Role;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Days;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.time.Moment;

/** Reads one table into series, once, and warns of every value that will not be drawn. */
final class SeriesReader {
  private static final int DATES_READ = 1000;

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
  private final Omission crossed = new Omission("above the upper edge of the band");
  private final Map<Part, GroupRows> groups = new LinkedHashMap<>();
  private final Map<String, Long> rowsByGroup = new HashMap<>();
  private final double[] values;
  private final int dateColumn;
  private final TimeLabel timeLabel = new TimeLabel();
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

  /** The rows of one group and one variable. Each is empty without its column. */
  private record Part(String group, String variable) {}

  SeriesReader(Selection selection, Rules rules, Monitor monitor) {
    this.selection = selection;
    this.monitor = monitor;
    this.rules = rules;
    dateColumn = selection.spec().guess("date");
    filter = selection.filter().start();
    passedOver = selection.passedOver().stream().map(NearlyNumeric::new).toList();
    values = new double[1 + selection.ys().size() + selection.layers().width()];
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
    List.of(missing, infinite, notPositive, crossed)
        .forEach(o -> o.report(selection.table(), monitor));
    return series();
  }

  /** The axis of the x column, once the table has been read. */
  Axis xAxis() {
    return new Axis(selection.xName(), rules.logX(), Boolean.TRUE.equals(dates));
  }

  /** The same with its unit, where that is known. */
  Axis xAxisWithUnit() {
    return timeLabel.on(xAxis());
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
    boolean onlyPoints = holdsOnlyPoints(row);
    int next = 1;
    for (Variable y : selection.ys()) {
      values[next] = onlyPoints ? Double.NaN : value(row, y.column(), rules.logY(), false);
      drawsAny |= !Double.isNaN(values[next++]);
    }
    for (Variable points : selection.layers().points()) {
      // Most rows of a curve have no observation.
      boolean none = row.isMissing(points.column());
      values[next] = none ? Double.NaN : value(row, points.column(), rules.logY(), false);
      drawsAny |= !Double.isNaN(values[next++]);
    }
    for (Layers.Edges band : selection.layers().bands()) {
      readBand(row, band, next, onlyPoints);
      next += 2;
    }
    checkSize(++rowsKept);
    // Dates are slow to read, and the first ones and a few more tell the unit.
    if (dateColumn >= 0 && (rowsKept <= DATES_READ || Long.bitCount(rowsKept) == 1)) {
      timeLabel.add(values[0], Cells.days(row.text(dateColumn)));
    }
    Part part = new Part(group(row), label(row, selection.layers().variable()));
    groups.computeIfAbsent(part, key -> newGroup()).add(values);
  }

  /** Nothing is amiss with such a row: the first observation has no prediction one step ahead. */
  private boolean holdsOnlyPoints(Row row) {
    List<Variable> points = selection.layers().points();
    return !points.isEmpty()
        && selection.ys().stream().allMatch(y -> row.isMissing(y.column()))
        && points.stream().anyMatch(each -> !row.isMissing(each.column()));
  }

  /** An edge for which the axis has no place is kept, as the band then runs out of the panel. */
  private void readBand(Row row, Layers.Edges band, int at, boolean onlyPoints) {
    for (int side = 0; side < 2; side++) {
      int column = side == 0 ? band.lower() : band.upper();
      values[at + side] = Cells.number(row, column, selection.name(column));
      if (Double.isNaN(values[at + side]) && !onlyPoints) {
        missing.add(row, selection.name(column));
      }
    }
    boolean inverted = values[at] > values[at + 1];
    if (inverted) {
      crossed.add(row, selection.name(band.lower()));
    }
    if (inverted || Double.isNaN(values[at]) || Double.isNaN(values[at + 1])) {
      values[at] = Double.NaN;
      values[at + 1] = Double.NaN;
    }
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
    return label(row, selection.group());
  }

  private static String label(Row row, int column) {
    if (column < 0) {
      return "";
    }
    String text = row.text(column);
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
    List<Series> points = new ArrayList<>();
    Layers layers = selection.layers();
    Role role = selection.observed() ? Role.OVERLAY : Role.LINE;
    int lines = selection.ys().size();
    for (Map.Entry<Part, GroupRows> entry : groups.entrySet()) {
      Part part = entry.getKey();
      List<double[]> columns = entry.getValue().drain();
      double[] x = columns.get(0);
      watchRepeats = watchRepeats && !warnOfRepeat(part.group(), x, columns.subList(1, 1 + lines));
      for (int i = 0; i < lines; i++) {
        List<Series.Band> bands = layers.bandsOf(i, columns.subList(1 + lines, columns.size()));
        series.add(series(role, selection.ys().get(i), part, columns, 1 + i, bands));
      }
      for (int i = 0; i < layers.points().size(); i++) {
        if (!Arrays.stream(columns.get(1 + lines + i)).allMatch(Double::isNaN)) {
          points.add(
              series(Role.POINTS, layers.points().get(i), part, columns, 1 + lines + i, List.of()));
        }
      }
    }
    series.addAll(points);
    return series;
  }

  /** In a long table a series goes by its variable, and by its column only if that is needed. */
  private Series series(
      Role role,
      Variable y,
      Part part,
      List<double[]> columns,
      int column,
      List<Series.Band> bands) {
    String name = selection.name(y.column());
    String quantity = y.quantity();
    if (!part.variable().isEmpty()) {
      boolean alone = selection.ys().size() == 1;
      quantity = alone ? part.variable() : part.variable() + ", " + quantity;
      name = alone ? part.variable() : part.variable() + ", " + name;
    }
    return new Series(
        role, name, quantity, part.group(), columns.get(0), columns.get(column), bands);
  }

  /**
   * One line through several populations looks like a population that oscillates. Replicates among
   * the points repeat the line's values, which does no harm.
   */
  private boolean warnOfRepeat(String group, double[] x, List<double[]> lines) {
    boolean replicated = !selection.layers().points().isEmpty();
    for (int i = 1; i < x.length; i++) {
      int row = i;
      if (x[i] == x[i - 1]
          && !(replicated
              && lines.stream().allMatch(y -> Double.compare(y[row], y[row - 1]) == 0))) {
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
