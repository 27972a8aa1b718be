package org.popdyn.knime.fragment;

import java.util.List;
import java.util.function.Consumer;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Takes one node's table of numbers, and hands it to the next. */
record NumberTable(TableSpec spec, List<NumberRow> rows, List<Double> unfinished)
    implements Table, RowSink {
  record NumberRow(String id, List<Double> cells) implements Row {
    @Override
    public String place() {
      return "row " + id;
    }

    @Override
    public String text(int column) {
      return Numbers.exact(number(column));
    }

    @Override
    public double number(int column) {
      return cells.get(column);
    }
  }

  @Override
  public long rowCount() {
    return rows.size();
  }

  @Override
  public void forEachRow(Consumer<Row> visitor) {
    rows.forEach(visitor);
  }

  @Override
  public void number(double value) {
    unfinished.add(value);
  }

  @Override
  public void text(String value) {
    throw new AssertionError("A number was expected, not " + value);
  }

  @Override
  public void flag(Boolean value) {
    text(String.valueOf(value));
  }

  @Override
  public void endRow() {
    rows.add(new NumberRow(Integer.toString(rows.size()), List.copyOf(unfinished)));
    unfinished.clear();
  }
}
