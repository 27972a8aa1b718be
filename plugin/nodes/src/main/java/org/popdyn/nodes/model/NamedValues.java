package org.popdyn.nodes.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.ModelWords;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Respelled;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Spellings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;

/**
 * Reads numbers by name from a table: either a row for each name, or one row with a column for
 * each.
 *
 * @param port the table's port
 * @param nameColumn the setting that picks the column of names
 * @param valueColumn the setting that picks the column of numbers
 * @param usualHeadings the headings by which that column is otherwise known
 */
record NamedValues(
    Port port,
    Setting<String> nameColumn,
    Setting<String> valueColumn,
    List<String> usualHeadings) {
  /** Refuses a name that the model does not know. */
  interface NameCheck {
    void require(Set<String> names);
  }

  static NamedValues of(Port port, String key, String what, String... usualHeadings) {
    return new NamedValues(
        port,
        Setting.of(key + "-names", what + " name column", new ColumnName(port, false, "guessed"))
            .asAdvanced(),
        Setting.of(key + "-values", what + " value column", new ColumnName(port, true, "guessed"))
            .asAdvanced(),
        List.of(usualHeadings));
  }

  /** Refuses chosen columns that the table lacks. */
  void check(Settings settings, @Nullable TableSpec spec) {
    if (spec != null) {
      ColumnName.find(nameColumn, settings, spec);
      ColumnName.find(valueColumn, settings, spec);
    }
  }

  /**
   * The table's values, or none if it is not connected.
   *
   * @param known the names that the model has; a table with a column of such a name has one row
   */
  Map<String, Double> read(
      Settings settings, Execution execution, Collection<String> known, NameCheck check) {
    return execution.has(port)
        ? read(
            settings,
            execution.table(port),
            -1,
            ModelWords.of(execution.model(Port.MODEL)),
            known,
            List.of(),
            check)
        : Map.of();
  }

  /**
   * The same for a part of that table.
   *
   * @param labels the column that names the part, or -1
   * @param others the model's other names, which are no slips for known ones, as P might be for p
   * @param ignored other columns that a table of one row may have
   */
  Map<String, Double> read(
      Settings settings,
      Table given,
      int labels,
      Collection<String> others,
      Collection<String> known,
      Collection<String> ignored,
      NameCheck check) {
    Set<String> words = new HashSet<>(ignored);
    words.addAll(known);
    Spellings spelling = new Spellings(words, others);
    Table table = Respelled.like(spelling, given);
    TableSpec spec = table.spec();
    if (table.rowCount() == 0) {
      throw new BadInputException(place() + " has no rows.");
    }
    boolean chosen = !settings.get(nameColumn).isEmpty() || !settings.get(valueColumn).isEmpty();
    int names = ColumnName.find(nameColumn, settings, spec, "parameter", "stage", "state", "name");
    boolean allNumbers = spec.columns().stream().allMatch(Column::isNumber);
    boolean wide =
        spec.names().stream().anyMatch(known::contains)
            || (allNumbers && table.rowCount() == 1 && spec.size() > 1);
    Map<String, Double> values = new LinkedHashMap<>();
    if (wide && !chosen && (names < 0 || known.contains(spec.column(names).name()))) {
      readColumns(table, ignored, check, values);
    } else {
      readRows(settings, table, names, labels, spelling, check, values);
    }
    return values;
  }

  private void readColumns(
      Table table, Collection<String> ignored, NameCheck check, Map<String, Double> values) {
    if (table.rowCount() > 1) {
      throw new BadInputException(
          place()
              + " has a column for each name, so it must have one row, not "
              + table.rowCount()
              + ". Keep only the row that you mean.");
    }
    table.forEachRow(
        row -> {
          for (int column = 0; column < table.spec().size(); column++) {
            String name = table.spec().column(column).name();
            if (!ignored.contains(name)
                && !(UnreadColumns.isRemark(name) && !table.spec().column(column).isNumber())) {
              put(name, row, column, check, values);
            }
          }
        });
  }

  private void readRows(
      Settings settings,
      Table table,
      int guessedNames,
      int labels,
      Spellings spelling,
      NameCheck check,
      Map<String, Double> values) {
    TableSpec spec = table.spec();
    int first = labels == 0 ? 1 : 0;
    int names =
        guessedNames >= 0 || spec.size() <= first || spec.column(first).isNumber()
            ? guessedNames
            : first;
    int numbers = numberColumn(settings, table, names, labels);
    table.forEachRow(
        row -> {
          String name = names < 0 ? row.id() : row.text(names);
          if (name == null || name.isBlank()) {
            throw new BadInputException(
                place()
                    + " has no name in "
                    + row.place()
                    + ". It needs a column of names and a column of numbers.");
          }
          put(spelling.of(name.strip()), row, numbers, check, values);
        });
  }

  private int numberColumn(Settings settings, Table table, int names, int labels) {
    TableSpec spec = table.spec();
    int found = ColumnName.find(valueColumn, settings, spec, usualHeadings.toArray(String[]::new));
    if (found >= 0) {
      return found;
    }
    int[] others =
        IntStream.range(0, spec.size())
            .filter(column -> column != names && column != labels)
            .toArray();
    // One mistyped cell makes a column text, which must not hand the choice to its neighbour.
    int[] numeric =
        Arrays.stream(others)
            .filter(column -> spec.column(column).isNumber() || hasDigits(table, column))
            .toArray();
    if (others.length != 1 && numeric.length != 1) {
      throw new BadSettingException(
          valueColumn,
          "Choose the column that holds the numbers. The table has "
              + Names.list(spec.names())
              + ".");
    }
    return others.length == 1 ? others[0] : numeric[0];
  }

  private static boolean hasDigits(Table table, int column) {
    boolean[] found = {false};
    table.forEachRow(
        row -> found[0] |= String.valueOf(row.text(column)).chars().anyMatch(Character::isDigit));
    return found[0];
  }

  private void put(String name, Row row, int column, NameCheck check, Map<String, Double> values) {
    String where = place() + ", " + row.place(column) + ": ";
    try {
      check.require(Set.of(name));
    } catch (BadInputException unknown) {
      throw new BadInputException(where + unknown.getMessage());
    }
    double value = row.number(column);
    if (!Double.isFinite(value)) {
      String text = row.text(column);
      throw new BadInputException(
          where
              + "The value of "
              + Names.quote(name)
              + (text == null
                  ? " is missing."
                  : " must be a number, not " + Names.quote(text) + "."));
    }
    if (values.put(name, value) != null) {
      throw new BadInputException(where + Names.quote(name) + " is given twice.");
    }
  }

  private String place() {
    return "The " + port.key() + " table";
  }
}
