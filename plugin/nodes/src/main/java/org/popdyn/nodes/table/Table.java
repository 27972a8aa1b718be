package org.popdyn.nodes.table;

import java.util.function.Consumer;

/** An input table. It can be read any number of times, and need not fit in memory. */
public interface Table {
  TableSpec spec();

  long rowCount();

  /** Visits the rows in order. A row is valid only during its visit. */
  void forEachRow(Consumer<Row> visitor);
}
