package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.LifeCycleSettings.MATRIX;
import static org.popdyn.nodes.plot.LifeCycleSettings.SEASON;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;

/** Those rows of a table of cells that belong to the one matrix that is drawn. */
final class CellRows {
  private final Table table;
  private final RowFilter filter;
  private final Pick matrix;
  private final Pick season;
  private final Monitor monitor;
  private long visited;

  CellRows(Table table, CellColumns columns, Settings settings, Monitor monitor) {
    if (table.rowCount() == 0) {
      throw new BadInputException("The table has no rows, so there is nothing to draw.");
    }
    this.table = table;
    this.monitor = monitor;
    filter = columns.filter();
    matrix = new Pick(MATRIX, columns.matrix(), settings);
    season = new Pick(SEASON, columns.season(), settings);
  }

  /** One of the two passes over the rows. It refuses a choice that no row meets. */
  void forEach(Consumer<Row> visitor) {
    RowFilter.Pass pass = filter.start();
    table.forEachRow(
        row -> {
          if (visited++ % 1024 == 0) {
            monitor.progress(Math.min(1, visited / (2.0 * table.rowCount())));
          }
          if (pass.accepts(row) && matrix.accepts(row) && season.accepts(row)) {
            visitor.accept(row);
          }
        });
    pass.finish();
    matrix.requireFound();
    season.requireFound();
  }

  /** Sentences that say which rows they were. Warns of a choice that the user did not make. */
  String note() {
    return matrix.note(monitor)
        + season.note(monitor)
        + SeasonEvents.report(List.copyOf(season.seen), season.wanted, monitor);
  }

  /** The name that the user chose in a column, or else its first. */
  private static final class Pick {
    private final Setting<String> setting;
    private final int column;
    private final String asked;
    private final Set<String> seen = new LinkedHashSet<>();
    private String wanted;

    Pick(Setting<String> setting, int column, Settings settings) {
      this.setting = setting;
      this.column = column;
      asked = settings.get(setting).strip();
      wanted = asked;
    }

    boolean accepts(Row row) {
      if (column < 0) {
        return true;
      }
      String name = Objects.toString(row.text(column), "").strip();
      if (asked.isEmpty() && seen.isEmpty()) {
        wanted = name;
      }
      seen.add(name);
      return name.equals(wanted);
    }

    void requireFound() {
      if (column >= 0 && !seen.contains(wanted)) {
        throw new BadSettingException(
            setting,
            "There is no "
                + setting.key()
                + " "
                + Names.quote(asked)
                + "."
                + (seen.equals(Set.of(""))
                    ? " That column of the table is empty."
                    : Names.suggest(asked, seen)));
      }
    }

    String note(Monitor monitor) {
      if (seen.size() > 1 && asked.isEmpty()) {
        monitor.warn(ModelValues.onlyTheFirst(setting.label(), List.copyOf(seen)));
      }
      return seen.size() > 1 && !wanted.isEmpty() ? setting.label() + " " + wanted + ". " : "";
    }
  }
}
