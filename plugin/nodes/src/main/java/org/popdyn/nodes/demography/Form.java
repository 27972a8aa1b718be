package org.popdyn.nodes.demography;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/**
 * The columns of a result, each with the way to its value, and a last one named {@code problem}.
 * That one gathers the reasons, so no number is missing without one.
 *
 * @param <T> what a row is about
 */
public final class Form<T> {
  /** A value that nobody asked for, which is missing without that being a problem. */
  static final Quantity NOT_ASKED = Quantity.undefined("");

  private interface Cell<T> {
    /** Writes the cell, and gives the reason if it is missing. */
    @Nullable String write(T subject, RowSink row);
  }

  private final List<Column> columns = new ArrayList<>();
  private final List<Cell<T>> cells = new ArrayList<>();

  public Form<T> text(String name, Function<T, @Nullable String> value) {
    return add(
        Column.text(name),
        (subject, row) -> {
          row.text(value.apply(subject));
          return null;
        });
  }

  Form<T> flag(String name, Predicate<T> value) {
    return add(
        new Column(name, Column.Type.FLAG),
        (subject, row) -> {
          row.flag(value.test(subject));
          return null;
        });
  }

  public Form<T> number(String name, ToDoubleFunction<T> value) {
    return quantity(name, subject -> Quantity.of(value.applyAsDouble(subject)));
  }

  public Form<T> quantity(String name, Function<T, Quantity> value) {
    return add(
        Column.number(name),
        (subject, row) -> {
          Quantity quantity = value.apply(subject);
          row.number(quantity.value());
          return quantity.reason();
        });
  }

  private Form<T> add(Column column, Cell<T> cell) {
    columns.add(column);
    cells.add(cell);
    return this;
  }

  public TableSpec spec() {
    List<Column> all = new ArrayList<>(columns);
    all.add(Column.text("problem"));
    return new TableSpec(all);
  }

  public void write(T subject, RowSink row) {
    Map<String, List<String>> missing = Collections.emptyMap();
    for (int i = 0; i < cells.size(); i++) {
      String reason = cells.get(i).write(subject, row);
      if (reason != null && !reason.isEmpty()) {
        missing = missing.isEmpty() ? new LinkedHashMap<>() : missing;
        missing.computeIfAbsent(reason, unused -> new ArrayList<>()).add(columns.get(i).name());
      }
    }
    StringBuilder problem = new StringBuilder();
    missing.forEach(
        (reason, names) ->
            problem
                .append(problem.isEmpty() ? "No " : " No ")
                .append(String.join(", ", names))
                .append(": ")
                .append(reason)
                .append(reason.endsWith(".") ? "" : "."));
    row.text(problem.isEmpty() ? null : problem.toString());
    row.endRow();
  }

  /** Writes a row that has only its first cells, which are text, and a problem. */
  public void writeFailed(RowSink row, String problem, String... first) {
    for (int i = 0; i < columns.size(); i++) {
      switch (columns.get(i).type()) {
        case NUMBER -> row.number(Double.NaN);
        case FLAG -> row.flag(null);
        default -> row.text(i < first.length ? first[i] : null);
      }
    }
    row.text(problem);
    row.endRow();
  }
}
