package org.popdyn.cli.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.PlotSeriesNode;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.saved.Notation;
import org.popdyn.nodes.table.saved.SavedRow;
import org.popdyn.nodes.table.saved.Source;
import org.popdyn.nodes.table.saved.TidyTable;

/** Finds the table in a grid. */
final class GridTable {
  private final Grid grid;
  private final Header header;

  /** The headings without empty ones at their end, which a line need not have cells for. */
  private final int named;

  /** 1 if the first column numbers the rows, and is taken as their IDs; or else 0. */
  private final int skipped;

  private GridTable(Grid grid, Header header, Purpose purpose) {
    this.grid = grid;
    this.header = header;
    named =
        header.given()
            ? header.line().filled() + (header.shifted() ? 1 : 0)
            : header.names().size();
    boolean untimed =
        purpose == Purpose.CURVES && header.names().stream().noneMatch(PlotSeriesNode::isTime);
    skipped = !untimed && numbersRows() ? 1 : 0;
  }

  /** Reads the grid through, and refuses it if it is no table or its numbers are in doubt. */
  static Table read(Grid grid, DecimalMark mark, Purpose purpose, Monitor monitor) {
    boolean matrix = purpose == Purpose.MATRIX;
    List<Line> sample = grid.sample();
    Header found = Header.of(grid, sample, monitor);
    Header header = matrix ? found.orMatrix(grid, sample, monitor).oriented(sample) : found;
    return new GridTable(grid, header.withUnits(grid, sample, matrix, monitor), purpose)
        .read(mark, monitor);
  }

  private Table read(DecimalMark mark, Monitor monitor) {
    List<String> names = new ArrayList<>(header.names());
    if (grid.separator().isEmpty()) {
      grid.visit(
          line -> {
            names.addAll(
                Collections.nCopies(
                    header.isAbove(line) ? Math.max(0, line.filled() - names.size()) : 0, ""));
            return true;
          });
    }
    Source source =
        new Source(
            grid.name(),
            names.subList(skipped, names.size()),
            visitor ->
                grid.visit(
                    line -> {
                      if (header.isAbove(line)) {
                        visitor.accept(new GridRow(line));
                      }
                      return true;
                    }));
    return TidyTable.of(
        source,
        survey ->
            switch (mark) {
              case POINT -> Notation.POINT;
              case COMMA -> Notation.COMMA;
              case UNKNOWN ->
                  grid.separator()
                      .map(at -> survey.ofFile(at, grid.name(), monitor))
                      .orElseGet(survey::ofText);
            },
        this::spec,
        monitor::warn);
  }

  /** R, pandas and KNIME write the numbers of the rows in a first column. */
  private boolean numbersRows() {
    List<String> names = header.names();
    if (!header.given()
        || named < 2
        || !List.of("", "row ID", "RowID", "Unnamed: 0").contains(names.get(0))
        || Names.areNumbers(names.subList(1, named))) {
      return false;
    }
    long[] latest = {-1};
    boolean[] counting = {true};
    grid.visit(
        line -> {
          if (header.isAbove(line) && line.filled() > 1) {
            String cell = line.cell(0);
            double number =
                Numbers.parse(cell.startsWith("Row") ? cell.substring("Row".length()) : cell);
            counting[0] = number == latest[0] + 1 || (latest[0] < 0 && number == 1);
            latest[0] = (long) number;
          }
          return counting[0];
        });
    return counting[0] && latest[0] >= 0;
  }

  /** Several columns may lack a name, as remarks beside a table do. */
  private TableSpec spec(List<Column> columns) {
    List<Column> distinct = new ArrayList<>();
    boolean nameless = false;
    for (Column column : columns) {
      boolean again = nameless && column.name().isEmpty();
      nameless |= column.name().isEmpty();
      distinct.add(
          again ? new Column("(column " + (distinct.size() + 1) + ")", column.type()) : column);
    }
    try {
      return new TableSpec(distinct);
    } catch (BadInputException twice) {
      throw new BadInputException(
          grid.name()
              + ": "
              + grid.place(header.line())
              + " must hold a name for each column. "
              + twice.getMessage());
    }
  }

  private final class GridRow implements SavedRow {
    private final Line line;

    GridRow(Line line) {
      this.line = line;
    }

    @Override
    public String place() {
      return grid.place(line);
    }

    @Override
    public String place(int column) {
      return grid.place(line, column + skipped);
    }

    @Override
    public @Nullable String id() {
      return skipped > 0 && line.filled() > 1 ? line.cell(0) : null;
    }

    @Override
    public int size() {
      return Math.max(0, line.cells().size() - skipped);
    }

    @Override
    public String text(int column) {
      return line.cell(column + skipped);
    }

    @Override
    public double stored(int column) {
      return line.stored().get(column + skipped) ? CellText.number(text(column), '.') : Double.NaN;
    }

    @Override
    public @Nullable String fault() {
      if (grid.separator().isEmpty()) {
        return null;
      }
      int count = line.cells().size();
      int width = header.names().size();
      if (count >= named && line.filled() <= width) {
        return holdsRows()
            ? "%s: a cell in %s holds what looks like further rows. Look for a double quote that is not closed."
                .formatted(grid.name(), place())
            : null;
      }
      String advice =
          line.cells().stream().anyMatch(cell -> cell.contains("\n"))
              ? "Look for a double quote that is not closed."
              : count > width
                  ? "Every column needs a name, and a cell that holds the separator, such as a number with a decimal comma, needs double quotes."
                  : "Every line needs a cell for each column, even an empty one.";
      return "%s: %s has %d %s, but %s%s has %d. %s"
          .formatted(
              grid.name(),
              place(),
              count,
              count == 1 ? "cell" : "cells",
              grid.place(header.line()),
              header.given() ? ", with the column names," : "",
              width,
              advice);
    }

    /** Two stray quotes make one cell of all the lines between them. */
    private boolean holdsRows() {
      for (String cell : line.cells()) {
        if (named > 1 && cell.indexOf('\n') >= 0) {
          char at = grid.separator().orElseThrow();
          if (cell.lines()
              .skip(1)
              .anyMatch(
                  part ->
                      part.chars().filter(c -> c == at).count() == named - 1
                          && !part.contains(at + " "))) {
            return true;
          }
        }
      }
      return false;
    }
  }
}
