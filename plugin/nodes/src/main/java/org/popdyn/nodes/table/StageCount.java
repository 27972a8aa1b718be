package org.popdyn.nodes.table;

import java.util.HashSet;
import java.util.Set;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;

/** Refuses a column with far too many stages, such as record numbers, before they are all held. */
public final class StageCount {
  /** A stage may be spelled in several ways. */
  private static final int MOST_SPELLINGS = 10 * Limits.STATES;

  private static final int ROWS_BETWEEN_REPORTS = 1 << 12;

  private StageCount() {}

  /** Does nothing if the column is -1. */
  public static void check(Table table, int column, Monitor monitor) {
    if (column < 0 || table.rowCount() <= MOST_SPELLINGS) {
      return;
    }
    Set<String> stages = new HashSet<>();
    long[] seen = {0};
    table.forEachRow(
        row -> {
          if (seen[0]++ % ROWS_BETWEEN_REPORTS == 0) {
            monitor.progress(0);
          }
          if (stages.add(String.valueOf(row.text(column))) && stages.size() > MOST_SPELLINGS) {
            Limits.checkStates(stages.size());
          }
        });
  }
}
