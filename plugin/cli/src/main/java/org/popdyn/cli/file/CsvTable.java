package org.popdyn.cli.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.cli.file.CsvLines.Line;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** A CSV file as a table. It is read anew for each visit, so it need not fit in memory. */
public final class CsvTable implements Table {
  private static final int MOST_TITLE_LINES = 20;

  private final CsvLines lines;
  private final Line header;
  private final int[] columns;
  private final DecimalMark mark;
  private final TableSpec spec;
  private long rowCount;

  private CsvTable(TextFile file, DecimalMark given, Monitor monitor) {
    lines = new CsvLines(file);
    header = findHeader(file, monitor);
    NumberSurvey survey = new NumberSurvey();
    BitSet used = new BitSet();
    lines.visit(
        line -> {
          if (line.number() > header.number()) {
            requireWidth(line, header, file);
            rowCount++;
            for (int column = 0; column < line.cells().size(); column++) {
              survey.see(line.number(), column, line.cells().get(column));
              used.set(column, used.get(column) || !line.cells().get(column).isEmpty());
            }
          }
          return true;
        });
    mark = given == DecimalMark.UNKNOWN ? survey.mark(lines.separator(), file.name()) : given;
    columns =
        IntStream.range(0, header.cells().size())
            .filter(column -> used.get(column) || !header.cells().get(column).isEmpty())
            .toArray();
    List<Column> typed = new ArrayList<>();
    for (int column : columns) {
      String name = CsvSink.unguard(header.cells().get(column));
      typed.add(survey.isNumeric(column, mark) ? Column.number(name) : Column.text(name));
    }
    spec = spec(typed, file, header);
  }

  /** Reads a file through once, and refuses it if it is no table or its numbers are in doubt. */
  public static CsvTable read(TextFile file, DecimalMark mark, Monitor monitor) {
    return new CsvTable(file, mark, monitor);
  }

  /**
   * The first line, or the first after a title: lines of one cell, or comments, above a line of
   * several names.
   */
  private Line findHeader(TextFile file, Monitor monitor) {
    List<Line> first = new ArrayList<>();
    lines.visit(line -> first.add(line) && first.size() <= MOST_TITLE_LINES && isTitle(line));
    if (first.isEmpty()) {
      throw new BadInputException("There is nothing in " + file.name() + ".");
    }
    Line last = first.get(first.size() - 1);
    boolean names =
        last.cells().stream()
            .noneMatch(cell -> !Double.isNaN(Numbers.parse(cell.replace(',', '.'))));
    if (first.size() == 1 || isTitle(last) || !names) {
      return first.get(0);
    }
    if (!first.get(0).cells().get(0).startsWith("sep=")) {
      monitor.warn(
          "In "
              + file.name()
              + ", line "
              + last.number()
              + " is taken as the column names, and what stands above it as a title.");
    }
    return last;
  }

  private static boolean isTitle(Line line) {
    return line.filled() == 1 || line.cells().get(0).startsWith("# ");
  }

  private static void requireWidth(Line line, Line header, TextFile file) {
    if (line.filled() > header.cells().size() || line.cells().size() < header.filled()) {
      int count = line.cells().size();
      String advice =
          line.cells().stream().anyMatch(cell -> cell.contains("\n"))
              ? " Look for a double quote that is not closed."
              : count > header.cells().size()
                  ? " Every column needs a name, and a cell that holds the separator needs double quotes."
                  : " Every line needs a cell for each column, even an empty one.";
      throw new BadInputException(
          file.name()
              + ": line "
              + line.number()
              + " has "
              + count
              + (count == 1 ? " cell" : " cells")
              + ", but line "
              + header.number()
              + ", with the column names, has "
              + header.cells().size()
              + "."
              + advice);
    }
  }

  private static TableSpec spec(List<Column> columns, TextFile file, Line header) {
    try {
      return new TableSpec(columns);
    } catch (BadInputException twice) {
      throw new BadInputException(
          file.name()
              + ": line "
              + header.number()
              + " must hold a name for each column. "
              + twice.getMessage());
    }
  }

  @Override
  public TableSpec spec() {
    return spec;
  }

  @Override
  public long rowCount() {
    return rowCount;
  }

  @Override
  public void forEachRow(Consumer<Row> visitor) {
    lines.visit(
        line -> {
          if (line.number() > header.number()) {
            visitor.accept(new CsvRow(line));
          }
          return true;
        });
  }

  private final class CsvRow implements Row {
    private final Line line;

    CsvRow(Line line) {
      this.line = line;
    }

    @Override
    public String place() {
      return "line " + line.number();
    }

    @Override
    public @Nullable String id() {
      return null;
    }

    @Override
    public @Nullable String text(int column) {
      String cell = cell(column);
      return cell.isEmpty() ? null : CsvSink.unguard(cell);
    }

    @Override
    public double number(int column) {
      return mark.parse(cell(column));
    }

    private String cell(int column) {
      return columns[column] < line.cells().size() ? line.cells().get(columns[column]) : "";
    }
  }
}
