package org.popdyn.knime.table;

import java.util.function.Consumer;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** A KNIME table, read row by row from wherever KNIME keeps it. */
public final class InputTable implements Table {
  private final BufferedDataTable table;
  private final TableSpec spec;
  private final Runnable checkCancelled;

  public InputTable(BufferedDataTable table, Runnable checkCancelled) {
    this.table = table;
    this.spec = Columns.fromKnime(table.getDataTableSpec());
    this.checkCancelled = checkCancelled;
  }

  @Override
  public TableSpec spec() {
    return spec;
  }

  @Override
  public long rowCount() {
    return table.size();
  }

  @Override
  public void forEachRow(Consumer<Row> visitor) {
    try (CloseableRowIterator rows = table.iterator()) {
      while (rows.hasNext()) {
        checkCancelled.run();
        visitor.accept(new InputRow(rows.next()));
      }
    }
  }
}
