package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.PhaseSettings.CURVE_X;
import static org.popdyn.nodes.plot.PhaseSettings.CURVE_Y;
import static org.popdyn.nodes.plot.PhaseSettings.LAG;
import static org.popdyn.nodes.plot.PhaseSettings.PANELS;
import static org.popdyn.nodes.plot.PhaseSettings.STEPS;
import static org.popdyn.nodes.plot.PhaseSettings.TIME;
import static org.popdyn.nodes.plot.PhaseSettings.X;
import static org.popdyn.nodes.plot.PhaseSettings.Y;
import static org.popdyn.nodes.plot.SeriesSettings.FILTER;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.Selection.Source;
import org.popdyn.nodes.plot.Selection.Variable;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/**
 * What a phase plot shows, as its settings name it or as it is guessed.
 *
 * @param kind never {@code AUTO}
 * @param data has time as its x, and one or two columns as its ys
 */
record PhaseColumns(PhaseKind kind, Selection data) {
  static PhaseColumns select(Settings settings, TableSpec spec) {
    RowFilter filter = RowFilter.of(FILTER, settings, spec);
    int x = ColumnName.find(X, settings, spec);
    int group = DataColumns.group(settings, spec, PANELS, filter, x);
    Candidates candidates = new Candidates(spec, group, filter);
    int y = ColumnName.find(Y, settings, spec);
    int time =
        settings.get(TIME).isEmpty()
            ? candidates.namedTime()
            : ColumnName.find(TIME, settings, spec);
    List<Integer> free = new ArrayList<>(candidates.numeric(time));
    free.removeAll(List.of(x, y));
    free.removeIf(column -> RunningTotals.isNamedAsOne(spec.column(column).name(), spec.names()));
    boolean guessed = x < 0;
    if (x < 0 && free.isEmpty()) {
      throw new BadSettingException(
          X,
          "The table has no numeric column to draw, beside its time"
              + (y < 0 ? "." : " and the second column."));
    }
    x = x < 0 ? free.remove(0) : x;
    // The total of a single state is that state again.
    free.remove(Integer.valueOf(spec.names().indexOf("total")));
    PhaseKind kind = PhaseSettings.kind(settings);
    if (kind == PhaseKind.AUTO) {
      boolean second = y >= 0 || (!free.isEmpty() && settings.get(LAG).isEmpty());
      kind = second ? PhaseKind.PLANE : PhaseKind.DELAY;
    }
    if (kind == PhaseKind.PLANE && y < 0) {
      if (free.isEmpty()) {
        throw new BadSettingException(
            Y,
            "A phase plane needs a second numeric column beside "
                + Names.quote(spec.column(x).name())
                + ". Choose one, or a kind of plot for one column, such as a delay embedding.");
      }
      y = free.get(0);
      guessed = true;
    }
    List<Variable> drawn = Stream.of(x, y).filter(c -> c >= 0).map(c -> variable(spec, c)).toList();
    List<Integer> passedOver = guessed ? candidates.notNumeric(time) : List.of();
    return new PhaseColumns(
        kind, new Selection(Source.DATA, spec, time, drawn, group, filter, passedOver));
  }

  /** The name of the first column, which most kinds draw against itself. */
  String name() {
    return data.ys().get(0).quantity();
  }

  /** The map's curve in a table such as Evaluate Expression gives. */
  Selection curve(Settings settings, TableSpec spec) {
    RowFilter all = new RowFilter(FILTER, List.of());
    Candidates candidates = new Candidates(spec, -1, all);
    int x = ColumnName.find(CURVE_X, settings, spec);
    int y = ColumnName.find(CURVE_Y, settings, spec);
    if (x < 0) {
      x = spec.names().indexOf(name());
    }
    if (x < 0) {
      x =
          candidates.numeric(y).stream()
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadSettingException(
                          CURVE_X, "The curve's table needs two numeric columns."));
    }
    if (y < 0 && settings.get(STEPS) == 1) {
      y = spec.names().indexOf("next " + spec.column(x).name());
    }
    if (y < 0) {
      List<Integer> others = candidates.numeric(x);
      if (others.size() != 1) {
        List<String> names = others.stream().map(column -> spec.column(column).name()).toList();
        throw new BadSettingException(
            CURVE_Y,
            names.isEmpty()
                ? "The curve's table needs two numeric columns."
                : "Choose the column that holds the map's curve: " + Names.list(names) + ".");
      }
      y = others.get(0);
    }
    return new Selection(Source.CURVE, spec, x, List.of(variable(spec, y)), -1, all, List.of());
  }

  private static Variable variable(TableSpec spec, int column) {
    return new Variable(column, spec.column(column).name());
  }
}
