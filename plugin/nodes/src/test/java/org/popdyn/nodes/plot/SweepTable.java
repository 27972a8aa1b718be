package org.popdyn.nodes.plot;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** A table of any length whose rows are made as they are read. Only its regimes are text. */
public record SweepTable(String heading, long rowCount, IntFunction<Object[]> rows)
    implements Table {
  public TestRun mapped() {
    return new TestRun(new PlotRegimesNode()).input("data", this);
  }

  @Override
  public TableSpec spec() {
    return new TableSpec(
        Arrays.stream(heading.split(","))
            .map(name -> name.equals("regime") ? Column.text(name) : Column.number(name))
            .toList());
  }

  @Override
  public void forEachRow(Consumer<Row> visitor) {
    for (int i = 0; i < rowCount; i++) {
      visitor.accept(new Made(i, rows.apply(i)));
    }
  }

  private record Made(int index, Object[] cells) implements Row {
    @Override
    public String place() {
      return "row " + index;
    }

    @Override
    public String id() {
      return "Row" + index;
    }

    @Override
    public String text(int column) {
      return cells[column] instanceof Number
          ? Numbers.exact(number(column))
          : (String) cells[column];
    }

    @Override
    public double number(int column) {
      return cells[column] instanceof Number value ? value.doubleValue() : Double.NaN;
    }
  }
}
