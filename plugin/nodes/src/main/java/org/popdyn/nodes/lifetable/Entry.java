package org.popdyn.nodes.lifetable;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Respelled;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.StageCount;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/**
 * A row of the table, with its numbers still unchecked.
 *
 * @param year the name of its model
 * @param cells the cells that are filled in
 */
record Entry(String place, String year, Map<Heading, Cell> cells) {
  private static final int ROWS_BETWEEN_REPORTS = 64;

  /** A cell's text, and its number or NaN. */
  record Cell(String text, double number) {}

  /** The rows that are not wholly empty. */
  static List<Entry> read(Table table, Columns columns, Monitor monitor) {
    StageCount.check(table, columns.position(Heading.STAGE), monitor);
    StageCount.check(table, columns.position(Heading.AGE), monitor);
    List<Entry> entries = new ArrayList<>();
    long[] seen = {0};
    TableSpec spec = table.spec();
    List<Integer> names = new ArrayList<>(columns.years());
    names.addAll(List.of(columns.position(Heading.STAGE), columns.position(Heading.SEASON)));
    Respelled.grouped(table, names, List.of(columns.position(Heading.AGE)), monitor)
        .forEachRow(
            row -> {
              if (seen[0]++ % ROWS_BETWEEN_REPORTS == 0) {
                monitor.progress(0);
              }
              if (!IntStream.range(0, spec.size()).allMatch(row::isMissing)) {
                entries.add(of(row, spec, columns));
              }
            });
    if (entries.isEmpty()) {
      throw new BadInputException("The table has no rows. Give one for each stage or age.");
    }
    Stream.of(Heading.values())
        .filter(columns::has)
        .forEach(heading -> checkScale(entries, columns.caption(heading)));
    return entries;
  }

  /** A spreadsheet shows 80% and may export 0.8, under the same heading. */
  private static void checkScale(List<Entry> entries, Caption caption) {
    double most =
        entries.stream()
            .filter(entry -> !entry.text(caption.kind()).endsWith("%"))
            .mapToDouble(entry -> entry.number(caption.kind()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    if (caption.zeros() > 0 && most > 0 && most <= caption.scaled(1)) {
      throw new BadInputException(
          "No number in "
              + caption.quoted()
              + " is above 1, so they may be shares of 1 in spite of the heading. Give shares of 1, and head the column '"
              + caption.kind().word()
              + "'.");
    }
  }

  private static Entry of(Row row, TableSpec spec, Columns columns) {
    Map<Heading, Cell> cells = new EnumMap<>(Heading.class);
    for (Heading heading : Heading.values()) {
      int column = columns.position(heading);
      if (column < 0 || row.isMissing(column)) {
        continue;
      }
      if (heading.holdsNames()) {
        cells.put(heading, new Cell(name(row, column, spec), row.number(column)));
      } else {
        String text = String.valueOf(row.text(column)).strip();
        if (!CellText.isDash(text)) {
          // A percent sign in the cell has already done what one in the heading asks for.
          boolean share = row.isPercentage(column);
          cells.put(
              heading,
              new Cell(
                  text,
                  share
                      ? row.number(column)
                      : columns.caption(heading).scaled(row.number(column))));
        } else if (heading == Heading.FERTILITY || heading == Heading.COUNT) {
          cells.put(heading, new Cell(text, 0));
        }
      }
    }
    String year =
        columns.years().stream()
            .map(column -> name(row, column, spec))
            .collect(Collectors.joining("/"));
    return new Entry(row.place(), year.isEmpty() ? EquationMember.UNNAMED : year, cells);
  }

  private static String name(Row row, int column, TableSpec spec) {
    if (row.isMissing(column)) {
      throw missing(Names.quote(spec.column(column).name()), row.place());
    }
    double number = row.number(column);
    return spec.column(column).isNumber() && Double.isFinite(number) && !row.isPercentage(column)
        ? Numbers.exact(number)
        : String.valueOf(row.text(column)).strip();
  }

  static BadInputException missing(String column, String place) {
    return new BadInputException(
        column + " is missing in " + place + ". Fill it in, or remove the row.");
  }

  /** What tells its stage from the others: the age at which it begins, or else its name. */
  String key() {
    Age age = Age.of(this, Heading.AGE);
    return age != null
        ? Numbers.exact(age.from())
        : text(has(Heading.STAGE) ? Heading.STAGE : Heading.AGE);
  }

  /** Whether its stage is named as one without an end. */
  boolean isOpen() {
    Age age = Age.of(this, Heading.AGE);
    return age == null ? text(Heading.STAGE).endsWith("+") : age.open();
  }

  boolean has(Heading heading) {
    return cells.containsKey(heading);
  }

  /** The cell as it is written, or nothing. */
  String text(Heading heading) {
    Cell cell = cells.get(heading);
    return cell == null ? "" : cell.text();
  }

  /** The cell's number, or NaN if it is missing or holds none. */
  double number(Heading heading) {
    Cell cell = cells.get(heading);
    return cell == null ? Double.NaN : cell.number();
  }
}
