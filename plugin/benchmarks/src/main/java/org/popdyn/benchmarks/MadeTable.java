package org.popdyn.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** A table of a million rows whose cells are worked out as they are read, so it takes no memory. */
final class MadeTable implements Table {
  static final int ROWS = 1_000_000;

  private final List<Column> columns = new ArrayList<>();
  private final List<IntToDoubleFunction> numbers = new ArrayList<>();
  private final List<IntFunction<String>> texts = new ArrayList<>();

  private TableSpec spec = new TableSpec(List.of());

  MadeTable number(String name, IntToDoubleFunction value) {
    return add(Column.number(name), value, row -> Numbers.exact(value.applyAsDouble(row)));
  }

  MadeTable text(String name, IntFunction<String> value) {
    return add(Column.text(name), row -> Double.NaN, value);
  }

  private MadeTable add(Column column, IntToDoubleFunction number, IntFunction<String> text) {
    columns.add(column);
    spec = new TableSpec(List.copyOf(columns));
    numbers.add(number);
    texts.add(text);
    return this;
  }

  @Override
  public TableSpec spec() {
    return spec;
  }

  @Override
  public long rowCount() {
    return ROWS;
  }

  @Override
  public void forEachRow(Consumer<Row> visitor) {
    for (int row = 0; row < ROWS; row++) {
      visitor.accept(new Line(row));
    }
  }

  private final class Line implements Row {
    private final int row;

    Line(int row) {
      this.row = row;
    }

    @Override
    public String place() {
      return "row " + row;
    }

    @Override
    public String id() {
      return "Row" + row;
    }

    @Override
    public String text(int column) {
      return texts.get(column).apply(row);
    }

    @Override
    public double number(int column) {
      return numbers.get(column).applyAsDouble(row);
    }
  }
}
