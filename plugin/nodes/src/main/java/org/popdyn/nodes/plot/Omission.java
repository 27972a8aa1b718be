package org.popdyn.nodes.plot;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.Row;

/** Counts the values that are left out of a plot for one reason, so that they make one warning. */
final class Omission {
  private final String reason;
  private final Set<String> columns = new LinkedHashSet<>();
  private String firstPlace = "";
  private long count;

  /** The reason follows "3 values are not drawn:". */
  Omission(String reason) {
    this.reason = reason;
  }

  void add(Row row, String column) {
    if (count++ == 0) {
      firstPlace = row.place();
    }
    columns.add(column);
  }

  boolean occurred() {
    return count > 0;
  }

  void report(String table, Monitor monitor) {
    if (occurred()) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "%,d %s of %s in %s %s not drawn: %s (%s%s).",
              count,
              count == 1 ? "value" : "values",
              Names.list(columns),
              table,
              count == 1 ? "is" : "are",
              reason,
              count == 1 ? "" : "first in ",
              firstPlace));
    }
  }
}
