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
    return read(file, mark, false, monitor);
  }

  /** The same for a file that may be a matrix, which needs no headings. */
  public static CsvTable read(TextFile file, DecimalMark mark, boolean matrix, Monitor monitor) {
    return new CsvTable(GridTable.read(new CsvLines(file), mark, matrix, monitor));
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
