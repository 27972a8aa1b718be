package org.popdyn.knime.table;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.saved.Source;
import org.popdyn.nodes.table.saved.TidyTable;

/** A KNIME table, read row by row from wherever KNIME keeps it. */
public final class InputTable implements Table {
  private final TableSpec spec;
  private final Source source;
  private final Consumer<String> warnings;
  private @Nullable Table tidy;

  /** A table of which nobody hears what was left out. */
  public InputTable(BufferedDataTable table, Runnable checkCancelled) {
    this(table, "the table", checkCancelled, warning -> {});
  }

  /** {@code name} is what warnings call the table. */
  public InputTable(
      BufferedDataTable table, String name, Runnable checkCancelled, Consumer<String> warnings) {
    spec = Columns.fromKnime(table.getDataTableSpec());
    int width = spec.size();
    source =
        new Source(
            name,
            spec.names(),
            visitor -> {
              try (CloseableRowIterator rows = table.iterator()) {
                while (rows.hasNext()) {
                  checkCancelled.run();
                  visitor.accept(new InputRow(rows.next(), width));
                }
              }
            });
    this.warnings = warnings;
  }

  @Override
  public TableSpec spec() {
    return spec;
  }

  @Override
  public long rowCount() {
    return tidy().rowCount();
  }

  @Override
  public void forEachRow(Consumer<Row> visitor) {
    tidy().forEachRow(visitor);
  }

  /** Tidying takes a pass through the rows, which a node that needs only the columns is spared. */
  private synchronized Table tidy() {
    tidy = tidy == null ? TidyTable.of(source, spec, warnings) : tidy;
    return tidy;
  }
}
