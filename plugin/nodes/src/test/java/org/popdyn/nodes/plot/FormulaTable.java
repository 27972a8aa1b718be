package org.popdyn.nodes.plot;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** A table of any length, whose times are 0, 1, 2 and so on, with one column N. */
record FormulaTable(long rowCount, IntToDoubleFunction formula) implements Table {
  TestRun plotted() {
    return new TestRun(new PlotSeriesNode()).input("data", this);
  }

  @Override
  public TableSpec spec() {
    return new TableSpec(List.of(Column.number("time"), Column.number("N")));
  }

  @Override
  public void forEachRow(Consumer<Row> visitor) {
    for (int i = 0; i < rowCount; i++) {
      visitor.accept(new Step(i, formula.applyAsDouble(i)));
    }
  }

  private record Step(int time, double value) implements Row {
    @Override
    public String place() {
      return "row " + time;
    }

    @Override
    public String id() {
      return "Row" + time;
    }

    @Override
    public String text(int column) {
      return Numbers.exact(number(column));
    }

    @Override
    public double number(int column) {
      return column == 0 ? time : value;
    }
  }
}
