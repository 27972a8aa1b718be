package org.popdyn.nodes.sensitivity;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.sensitivity.Distribution;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;

/** A table with a row for each parameter to vary, and with its range or distribution. */
final class RangeTable {
  static final Port PORT = Port.optionalTable("ranges");

  private final int parameter;
  private final int distribution;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  private RangeTable(TableSpec spec) {
    parameter = spec.guess("parameter", "name");
    distribution = spec.guess("distribution");
    numbers.put("lower", spec.guess("lower", "min", "minimum", "from", "low"));
    numbers.put("upper", spec.guess("upper", "max", "maximum", "to", "high"));
    numbers.put("mode", spec.guess("mode"));
    numbers.put("mean", spec.guess("mean"));
    numbers.put("sd", spec.guess("sd", "standard_deviation"));
    numbers.values().removeIf(column -> column < 0);
  }

  /** Refuses a table without a column of parameters. */
  static void check(TableSpec spec) {
    if (new RangeTable(spec).parameter < 0) {
      throw new BadInputException(
          "The table of ranges has no column 'parameter'. Give a row for each parameter, with the columns 'parameter', 'lower' and 'upper'.");
    }
  }

  /** Adds the table's parameters to those that were typed. */
  static void read(Table table, Map<String, Optional<Distribution>> wanted, Monitor monitor) {
    check(table.spec());
    RangeTable columns = new RangeTable(table.spec());
    List<Integer> read = new ArrayList<>(columns.numbers.values());
    read.addAll(List.of(columns.parameter, columns.distribution));
    UnreadColumns.warn(
        "ranges",
        table.spec(),
        read,
        "Its columns are 'parameter', 'distribution', " + Names.list(Shape.NUMBERS) + ".",
        monitor);
    int typed = wanted.size();
    table.forEachRow(
        row -> {
          try {
            columns.add(row, wanted);
          } catch (BadInputException fault) {
            throw new BadInputException(
                "In the table of ranges, " + row.place() + ": " + fault.getMessage());
          }
        });
    if (wanted.size() == typed) {
      throw new BadInputException(
          "The table of ranges names no parameter. Fill it, or leave it out.");
    }
  }

  private void add(Row row, Map<String, Optional<Distribution>> wanted) {
    Map<String, Double> given = new HashMap<>();
    numbers.forEach(
        (name, column) -> {
          if (!row.isMissing(column)) {
            given.put(name, number(row, name, column));
          }
        });
    String name = requireNonNullElse(row.text(parameter), "").strip();
    String shape =
        distribution < 0 || row.isMissing(distribution)
            ? ""
            : requireNonNullElse(row.text(distribution), "");
    boolean bare = given.isEmpty() && shape.isEmpty();
    if (name.isEmpty()) {
      if (bare) {
        return;
      }
      throw new BadInputException("The parameter has no name.");
    }
    if (wanted.containsKey(name)) {
      throw new BadInputException(Names.quote(name) + " is given twice.");
    }
    wanted.put(name, bare ? Optional.empty() : Optional.of(shape(shape, given).with(given)));
  }

  private static Shape shape(String name, Map<String, Double> given) {
    if (!name.isEmpty()) {
      return Shape.named(name);
    }
    return given.containsKey("sd")
        ? Shape.NORMAL
        : given.containsKey("mode") ? Shape.TRIANGULAR : Shape.UNIFORM;
  }

  private static double number(Row row, String name, int column) {
    double value = row.number(column);
    if (row.isPercentage(column)
        && (value < 0 || String.valueOf(row.text(column)).startsWith("+"))) {
      throw new BadInputException(
          "%s is %s, which looks like a change of the model's value. Write the number itself, without a percent sign."
              .formatted(Names.quote(name), Names.quote(String.valueOf(row.text(column)))));
    }
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "%s is %s, which is not a number."
              .formatted(Names.quote(name), Names.quote(String.valueOf(row.text(column)))));
    }
    return value;
  }
}
