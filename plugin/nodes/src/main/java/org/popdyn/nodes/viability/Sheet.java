package org.popdyn.nodes.viability;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.viability.chance.Change;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.ModelWords;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Respelled;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;

/** An input table whose columns are known by their headings, with messages that name the place. */
final class Sheet {
  private final String title;
  private final Table table;
  private final Set<Integer> read = new HashSet<>();

  Sheet(Port port, Execution execution) {
    this(port, execution.table(port));
  }

  Sheet(Port port, Table table) {
    title = "The " + port.key() + " table";
    this.table = table;
  }

  /** The table at a port, with the model's names in its headings and in some of its columns. */
  static Table aboutModel(Port port, Execution execution, String... headings) {
    return Respelled.like(
        ModelWords.of(execution.model(Port.MODEL)), execution.table(port), headings);
  }

  TableSpec spec() {
    return table.spec();
  }

  /** The column with one of these headings, or -1. */
  int optional(String... headings) {
    return claim(spec().guess(headings));
  }

  int needed(String... headings) {
    int column = optional(headings);
    if (column < 0) {
      throw fault(
          "has no column "
              + Names.quote(headings[0])
              + ". It has "
              + Names.list(spec().names())
              + ".");
    }
    return column;
  }

  /** The column with just this name, unless it has another use; or -1. */
  int named(String name) {
    int column = spec().names().indexOf(name);
    return read.contains(column) ? -1 : claim(column);
  }

  /** The names of the columns that have no use so far, and are no remarks. */
  List<String> others() {
    return UnreadColumns.of(spec(), read);
  }

  /** Refuses further columns, as a slip in a heading would otherwise change the result unseen. */
  void requireNoOthers(String advice) {
    if (!others().isEmpty()) {
      throw fault("has columns that are not understood: " + Names.list(others()) + ". " + advice);
    }
  }

  /** Visits the rows that are not blank, and puts the place before any refusal. */
  void forEachRow(Consumer<Row> visitor) {
    int[] seen = {0};
    table.forEachRow(
        row -> {
          try {
            if (IntStream.range(0, spec().size())
                .anyMatch(column -> !text(row, column).isEmpty())) {
              seen[0]++;
              visitor.accept(row);
            }
          } catch (BadInputException e) {
            throw new BadInputException(title + ", " + row.place() + ": " + e.getMessage());
          }
        });
    if (seen[0] == 0) {
      throw fault("has no rows.");
    }
  }

  /** A cell without the spaces round it; empty if it or its column is missing. */
  String text(Row row, int column) {
    return column < 0 || row.isMissing(column) ? "" : requireNonNull(row.text(column)).strip();
  }

  String neededText(Row row, int column) {
    if (row.isMissing(column)) {
      throw new BadInputException(Names.quote(spec().column(column).name()) + " is missing.");
    }
    return text(row, column);
  }

  /** A name that joins rows, the same however its accents were typed. */
  String label(Row row, int column) {
    return Normalizer.normalize(neededText(row, column), Normalizer.Form.NFC);
  }

  /** A cell's number; NaN if it or its column is missing. */
  double number(Row row, int column) {
    return text(row, column).isEmpty() ? Double.NaN : neededNumber(row, column);
  }

  double neededNumber(Row row, int column) {
    String text = neededText(row, column);
    if (!Double.isFinite(row.number(column))) {
      throw new BadInputException(
          Names.quote(text)
              + " under "
              + Names.quote(spec().column(column).name())
              + " is not a number.");
    }
    return row.number(column);
  }

  /** A change from a row that has a number in just one of two columns. */
  Change change(Row row, String name, int multiply, int set) {
    double factor = number(row, multiply);
    double value = number(row, set);
    requireNoPlus(text(row, set), name);
    if (Double.isNaN(factor) == Double.isNaN(value)) {
      throw new BadInputException(
          "Give " + Names.quote(name) + " a number either under 'multiply' or under 'set'.");
    }
    return Double.isNaN(value) ? new Change(name, true, factor) : new Change(name, false, value);
  }

  /** Refuses a value that looks like an increase, as it would be taken for the new value. */
  static void requireNoPlus(String text, String name) {
    if (text.endsWith("%") && (text.startsWith("+") || CellText.number(text) < 0)) {
      throw new BadInputException(
          "%s for %s looks like a change, but a number replaces the value. Write the new value without a percent sign, or multiply by a factor."
              .formatted(Names.quote(text), Names.quote(name)));
    }
    if (text.startsWith("+")) {
      throw new BadInputException(
          "%s for %s looks like an increase, but a number replaces the value. Write the new value without a plus, or multiply by a factor."
              .formatted(Names.quote(text), Names.quote(name)));
    }
  }

  /** A refusal of the whole table. The words follow its title. */
  BadInputException fault(String words) {
    return new BadInputException(title + " " + words);
  }

  private int claim(int column) {
    if (column >= 0) {
      read.add(column);
    }
    return column;
  }
}
