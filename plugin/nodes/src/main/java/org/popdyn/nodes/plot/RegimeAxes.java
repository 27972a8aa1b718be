package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.RegimeSettings.X;
import static org.popdyn.nodes.plot.RegimeSettings.Y;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Mosaic;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/**
 * The axes of a regime map, from a first reading of its table.
 *
 * @param y null for a strip
 * @param rows how many rows the filter keeps
 * @param others the further columns that vary
 * @param fixed the columns that could vary and do not, as in "K = 100", or nothing
 */
record RegimeAxes(Side x, @Nullable Side y, int rows, List<String> others, String fixed) {
  /** A column, its axis, and its different values that have a place there. */
  @SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares the values.
  record Side(int column, String name, Axis axis, double[] values) {}

  /** What is learnt of one column. */
  private static final class Candidate {
    private final int column;
    private final DistinctValues values = new DistinctValues();
    private double first = Double.NaN;
    private boolean varies;

    /** The refusal of its first cell that holds text. */
    private @Nullable BadInputException text;

    Candidate(int column) {
      this.column = column;
    }

    void see(Row row, Coordinates cells, boolean mayBeAxis) {
      double value = row.number(column);
      if (Double.isNaN(value) && text == null && !row.isMissing(column)) {
        text = cells.refusal(row, column, "a number");
      }
      if (Double.isFinite(value)) {
        first = Double.isNaN(first) ? value : first;
        varies = varies || !DistinctValues.same(first, value);
        if (mayBeAxis) {
          values.add(value);
        }
      }
    }
  }

  /** The columns that may be axes, with those that are chosen first. */
  static List<Integer> candidates(Settings settings, TableSpec spec) {
    SweepColumns.regime(spec);
    int x = ColumnName.find(X, settings, spec);
    int y = ColumnName.find(Y, settings, spec);
    if (x >= 0 && x == y) {
      throw new BadSettingException(Y, "Choose another column than that of the x axis.");
    }
    Set<Integer> columns = new LinkedHashSet<>(List.of(x, y));
    columns.remove(-1);
    columns.addAll(SweepColumns.varied(spec));
    if (columns.size() < (y < 0 ? 1 : 2)) {
      throw ColumnName.missing(X, "a varied parameter", spec);
    }
    return List.copyOf(columns);
  }

  static RegimeAxes survey(Table table, RowFilter filter, Settings settings, Monitor monitor) {
    TableSpec spec = table.spec();
    List<Candidate> all = candidates(settings, spec).stream().map(Candidate::new).toList();
    boolean xChosen = !settings.get(X).isEmpty();
    boolean yChosen = !settings.get(Y).isEmpty();
    int rows = read(table, filter, all, monitor);
    List<Candidate> left = new ArrayList<>(all);
    Candidate x = xChosen ? left.remove(0) : null;
    Candidate y = yChosen ? left.remove(0) : null;
    if (x == null) {
      x =
          left.stream()
              .filter(c -> c.varies)
              .findFirst()
              .or(() -> left.stream().filter(c -> !Double.isNaN(c.first)).findFirst())
              .orElse(left.get(0));
      left.remove(x);
    }
    if (y == null) {
      y = left.stream().filter(c -> c.varies).findFirst().orElse(null);
      left.remove(y);
    }
    return new RegimeAxes(
        side(x, spec, AxisSettings.X, RegimeSettings.X_SCALE, settings),
        y == null ? null : side(y, spec, AxisSettings.Y, RegimeSettings.Y_SCALE, settings),
        rows,
        left.stream().filter(c -> c.varies).map(c -> spec.column(c.column).name()).toList(),
        left.stream()
            .filter(c -> !c.varies && !Double.isNaN(c.first))
            .map(c -> spec.column(c.column).name() + " = " + Numbers.brief(c.first))
            .collect(Collectors.joining(", ")));
  }

  private static int read(Table table, RowFilter filter, List<Candidate> all, Monitor monitor) {
    Coordinates cells = new Coordinates(table, "the data", Mosaic.MOST_CELLS);
    RowFilter.Pass pass = filter.start();
    int[] rows = {0};
    cells.read(
        monitor,
        0,
        0.5,
        row -> {
          if (pass.accepts(row)) {
            rows[0]++;
            // A column after two that vary cannot become an axis.
            int varying = 0;
            for (Candidate candidate : all) {
              candidate.see(row, cells, varying < 2);
              varying += candidate.varies ? 1 : 0;
            }
          }
        });
    pass.finish();
    // A column without any number is one of names, such as of sites.
    for (Candidate candidate : all) {
      if (candidate.text != null && !Double.isNaN(candidate.first)) {
        throw candidate.text;
      }
    }
    return rows[0];
  }

  private static Side side(
      Candidate candidate,
      TableSpec spec,
      AxisSettings limits,
      Setting<String> scale,
      Settings settings) {
    String name = spec.column(candidate.column).name();
    double[] values = candidate.values.rising();
    boolean log =
        settings.get(scale).equals(SeriesSettings.AUTO)
            ? Spacing.isLogarithmic(values) && limits.allowsLog(settings)
            : settings.get(scale).equals(RegimeSettings.LOG);
    double[] placed = Arrays.stream(values).filter(value -> !log || value > 0).toArray();
    if (placed.length == 0) {
      throw new BadInputException(
          "There is nothing to draw: column "
              + Names.quote(name)
              + (log ? " has no value above zero for its logarithmic axis." : " has no numbers."));
    }
    return new Side(candidate.column, name, limits.axis(settings, name, log), placed);
  }
}
