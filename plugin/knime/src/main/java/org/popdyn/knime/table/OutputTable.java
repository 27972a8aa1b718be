package org.popdyn.knime.table;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Dates;

/** Streams rows into a KNIME table, with the row IDs Row0, Row1 and so on. */
public final class OutputTable implements RowSink {
  private final BufferedDataContainer container;
  private final Runnable checkCancelled;
  private final List<DataCell> cells = new ArrayList<>();
  private final Function<String, DataCell> dates;
  private long rows;

  public OutputTable(TableSpec spec, ExecutionContext context, Runnable checkCancelled) {
    this.container = context.createDataContainer(Columns.toKnime(spec));
    this.checkCancelled = checkCancelled;
    boolean dated = spec.columns().stream().anyMatch(column -> column.type() == Column.Type.DATE);
    this.dates = dated ? DateCells.factory(context)::createCell : StringCell::new;
  }

  @Override
  public void number(double value) {
    cells.add(Double.isNaN(value) ? DataType.getMissingCell() : new DoubleCell(value));
  }

  @Override
  public void text(@Nullable String value) {
    cells.add(value == null ? DataType.getMissingCell() : new StringCell(value));
  }

  @Override
  public void flag(@Nullable Boolean value) {
    if (value == null) {
      cells.add(DataType.getMissingCell());
    } else {
      cells.add(value ? BooleanCell.TRUE : BooleanCell.FALSE);
    }
  }

  @Override
  public void date(@Nullable LocalDateTime value) {
    cells.add(value == null ? DataType.getMissingCell() : dates.apply(Dates.full(value)));
  }

  @Override
  public void endRow() {
    checkCancelled.run();
    container.addRowToTable(
        new DefaultRow(RowKey.createRowKey(rows++), cells.toArray(DataCell[]::new)));
    cells.clear();
  }

  public BufferedDataTable finish() {
    container.close();
    return container.getTable();
  }
}
