package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.BifurcationSettings.X;
import static org.popdyn.nodes.plot.BifurcationSettings.Y;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.TableSpec;

/**
 * What is drawn from a table of branches, of curves or of an orbit diagram, and against which axes.
 *
 * @param ys a column for each panel
 * @param left the variables that a guess had no room for
 */
record BifurcationColumns(
    Content content, Drawn x, List<Drawn> ys, List<String> left, RowFilter filter) {
  private static final int MOST_GUESSED = 4;

  private static final Set<String> OF_BRANCHES =
      Set.of(
          "branch",
          "kind",
          "period",
          "phase",
          "stable",
          "leading_re",
          "leading_im",
          "unstable_roots");
  private static final Set<String> OF_CURVES =
      Set.of("curve", "kind", "frequency", "boundary", "period");

  /** What the table holds. */
  enum Content {
    BRANCHES,
    /** Curves in the plane of two parameters. */
    CURVES,
    ATTRACTOR
  }

  /** A column and its axis. */
  record Drawn(String name, Axis axis) {}

  boolean curves() {
    return content == Content.CURVES;
  }

  /** The columns. Those of branches are by default the ones that an orbit diagram beneath has. */
  static BifurcationColumns select(Settings settings, TableSpec spec, @Nullable TableSpec beneath) {
    Content content = content(settings, spec);
    boolean curves = content == Content.CURVES;
    List<String> named =
        ColumnNames.find(Y, settings, spec).stream().map(spec.names()::get).toList();
    List<String> free = free(content, spec);
    free.removeAll(named);
    RowFilter filter = RowFilter.of(BifurcationSettings.FILTER, settings, spec);
    if (content == Content.ATTRACTOR) {
      free.removeIf(name -> filter.fixes(spec.require(name)));
    }
    int chosen = ColumnName.find(X, settings, spec);
    if (chosen < 0 && free.isEmpty()) {
      throw ColumnName.missing(X, "the parameter", spec);
    }
    String x = chosen < 0 ? free.get(0) : spec.column(chosen).name();
    free.remove(x);
    TableSpec dots = content == Content.ATTRACTOR ? spec : curves ? null : beneath;
    if (dots != null && SweepColumns.quantities(dots).stream().anyMatch(free::contains)) {
      free.retainAll(SweepColumns.quantities(dots));
    }
    if (named.isEmpty() && free.isEmpty()) {
      throw ColumnName.missing(Y, curves ? "the second parameter" : "the numbers to draw", spec);
    }
    if (curves && named.size() > 1) {
      throw new BadSettingException(Y, "Choose one column, that of the second parameter.");
    }
    boolean total = !curves && free.size() > 2 && free.contains("total");
    int most = curves || (free.size() == 2 && free.get(1).equals("total")) ? 1 : MOST_GUESSED;
    List<String> ys =
        !named.isEmpty() ? named : total ? List.of("total") : free.stream().limit(most).toList();
    boolean cut = named.isEmpty() && !total && !curves && free.size() > MOST_GUESSED;
    boolean logY = settings.get(SeriesSettings.LOG_Y);
    return new BifurcationColumns(
        content,
        new Drawn(x, AxisSettings.X.axis(settings, x, settings.get(PhaseSettings.LOG_X))),
        ys.stream().map(y -> new Drawn(y, AxisSettings.Y.axis(settings, y, logY))).toList(),
        cut ? free.subList(MOST_GUESSED, free.size()) : List.of(),
        filter);
  }

  /** The numeric columns that are not fixed ones of the table's kind. */
  private static List<String> free(Content content, TableSpec spec) {
    Set<String> fixed =
        switch (content) {
          case BRANCHES -> OF_BRANCHES;
          case CURVES -> OF_CURVES;
          case ATTRACTOR -> Set.of("scenario");
        };
    List<String> free = new ArrayList<>();
    for (int i = 0; i < spec.size(); i++) {
      Column column = spec.column(i);
      boolean own = content == Content.ATTRACTOR && SweepColumns.isOwn(spec, i);
      if ((own || column.isNumber()) && !fixed.contains(column.name())) {
        free.add(column.name());
      }
    }
    return free;
  }

  static List<String> parametersOfCurves(TableSpec spec) {
    return free(Content.CURVES, spec).stream().limit(2).toList();
  }

  private static Content content(Settings settings, TableSpec spec) {
    String kind = settings.get(BifurcationSettings.KIND);
    List<String> names = spec.names();
    if (!kind.equals(BifurcationSettings.AUTO)) {
      return switch (kind) {
        case BifurcationSettings.CURVES -> Content.CURVES;
        case BifurcationSettings.ORBITS -> Content.ATTRACTOR;
        default -> Content.BRANCHES;
      };
    }
    if (names.containsAll(List.of("curve", "boundary")) && !names.contains("branch")) {
      return Content.CURVES;
    }
    if (names.containsAll(List.of("kind", "frequency", "direction"))) {
      throw misplaced("special points", BifurcationSettings.POINTS);
    }
    if (names.containsAll(List.of("attractor", "variable", "min", "max"))) {
      throw misplaced("envelope of an attractor", BifurcationSettings.ENVELOPE);
    }
    if (SweepColumns.holdsAttractor(spec)) {
      return Content.ATTRACTOR;
    }
    if (SweepColumns.holdsRegimes(spec) && spec.guess("stable") < 0) {
      throw new BadInputException(
          "This table holds the regimes of a sweep, which Regime Map draws. For an orbit diagram,"
              + " use the output 'attractor' of Parameter Sweep.");
    }
    if (names.containsAll(List.of("equilibrium", "verdict")) || spec.guess("stable") < 0) {
      throw new BadInputException(
          "The table has neither branches nor curves: its columns are "
              + Names.list(names)
              + ". Use the output 'branches' or 'curves' of Bifurcation Analysis, or choose the kind"
              + " of plot for a table of your own.");
    }
    return Content.BRANCHES;
  }

  private static BadInputException misplaced(String content, Port port) {
    return new BadInputException(
        "This table holds the "
            + content
            + ". Give it as "
            + Names.quote(port.key())
            + ", and the output 'branches' of Bifurcation Analysis as 'data'.");
  }

  /** Refuses a table of points or an envelope that lacks a column. */
  static void require(Port port, TableSpec spec, List<String> names) {
    for (String name : names) {
      if (!spec.names().contains(name)) {
        throw new BadInputException(
            "The table given as "
                + Names.quote(port.key())
                + " has no column "
                + Names.quote(name)
                + ". Use the output "
                + Names.quote(port.key())
                + " of the Bifurcation Analysis that made the branches.");
      }
    }
  }

  /** A row's value in each panel. */
  double[] heights(Coordinates cells, Row row, int[] columns) {
    double[] heights = new double[ys.size()];
    Arrays.setAll(
        heights, i -> columns[i] < 0 ? Double.NaN : cells.on(ys.get(i).axis(), row, columns[i]));
    return heights;
  }

  /** Where a table has the column of each panel, or -1. */
  int[] positions(TableSpec spec) {
    return ys.stream().mapToInt(y -> spec.names().indexOf(y.name())).toArray();
  }
}
