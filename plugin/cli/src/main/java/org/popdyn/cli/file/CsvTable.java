package org.popdyn.cli.file;

import java.util.function.Consumer;
import org.popdyn.engine.Monitor;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** A CSV file as a table. It is read anew for each visit, so it need not fit in memory. */
public final class CsvTable implements Table {
  private final Table table;

  private CsvTable(Table table) {
    this.table = table;
  }

  /** Reads a file through, and refuses it if it is no table or its numbers are in doubt. */
  public static CsvTable read(TextFile file, DecimalMark mark, Monitor monitor) {
    return read(file, mark, Purpose.ANY, monitor);
  }

  /** The same for a certain purpose. */
  public static CsvTable read(TextFile file, DecimalMark mark, Purpose purpose, Monitor monitor) {
    return new CsvTable(GridTable.read(new CsvLines(file), mark, purpose, monitor));
  }

  @Override
  public TableSpec spec() {
    return table.spec();
  }

  @Override
  public long rowCount() {
    return table.rowCount();
  }

  @Override
  public void forEachRow(Consumer<Row> visitor) {
    table.forEachRow(visitor);
  }
}
