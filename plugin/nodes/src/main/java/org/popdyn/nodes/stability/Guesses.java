package org.popdyn.nodes.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;

/** A table of guesses: a row for each, and a column for each state or size that is guessed. */
public final class Guesses {
  public static final Port PORT = Port.optionalTable("guesses");

  private static final int MOST = 100_000;

  /** The columns of results, which may be fed back as guesses. */
  private static final List<String> LABELS =
      Stream.concat(
              Stream.of("time", "date", "estimated_error", "branch", "phase"),
              EquilibriumTable.spec(List.of()).names().stream())
          .toList();

  private Guesses() {}

  /** The values of a model's columns in each row, NaN where none is given; none without a table. */
  public static List<double[]> read(Execution execution, List<String> columns) {
    List<double[]> guesses = new ArrayList<>();
    read(execution, columns, (place, values) -> guesses.add(values));
    return guesses;
  }

  /** Gives each row that is not empty to a taker, with its place in the table. */
  static void read(Execution execution, List<String> columns, BiConsumer<String, double[]> taker) {
    if (!execution.has(PORT)) {
      return;
    }
    Table table = execution.table(PORT);
    int[] places = places(table.spec(), columns);
    if (Arrays.stream(places).allMatch(place -> place < 0)) {
      throw new BadInputException(
          "The table of guesses has no column for any of "
              + Names.list(columns)
              + ". Give a row for each guess, and head each column with the name of a state.");
    }
    if (table.rowCount() > MOST) {
      throw new BadInputException(
          "The table of guesses has more than 100,000 rows, which is the limit.");
    }
    List<Integer> read =
        Stream.concat(Arrays.stream(places).boxed(), LABELS.stream().map(table.spec()::guess))
            .toList();
    UnreadColumns.warn(
        "guesses",
        table.spec(),
        read,
        "Head each column with one of " + Names.list(columns) + ".",
        execution);
    table.forEachRow(
        row -> {
          double[] values =
              IntStream.range(0, places.length)
                  .mapToDouble(k -> cell(row, places[k], columns.get(k)))
                  .toArray();
          if (!Arrays.stream(values).allMatch(Double::isNaN)) {
            taker.accept(row.place(), values);
          }
        });
  }

  /** A heading may differ in its letter case, unless another name of the model is like it too. */
  private static int[] places(TableSpec spec, List<String> columns) {
    List<String> headings = spec.names();
    List<String> plain = columns.stream().map(TableSpec::plain).toList();
    int[] places = columns.stream().mapToInt(headings::indexOf).toArray();
    for (int k = 0; k < places.length; k++) {
      if (places[k] < 0 && Collections.frequency(plain, plain.get(k)) == 1) {
        places[k] = spec.guess(columns.get(k));
      }
    }
    return places;
  }

  private static double cell(Row row, int column, String name) {
    if (column < 0 || row.isMissing(column)) {
      return Double.NaN;
    }
    double value = row.number(column);
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "In the table of guesses, "
              + row.place()
              + ", the guess for "
              + Names.quote(name)
              + " is "
              + Names.quote(String.valueOf(row.text(column)))
              + ", which is not a number.");
    }
    return value;
  }
}
