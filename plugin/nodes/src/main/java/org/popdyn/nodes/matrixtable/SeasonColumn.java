package org.popdyn.nodes.matrixtable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Checks that a table with a column of seasons is put together as seasons should be. */
final class SeasonColumn {
  private static final String ALL_TOGETHER =
      " One step runs through them all, so lambda is the growth over all of them together.";

  private SeasonColumn() {}

  /** Refuses to multiply the seasons of several places, and warns of several years or of a mean. */
  static void check(Settings settings, Table table, Monitor monitor) {
    TableSpec spec = table.spec();
    MatrixNames names = MatrixNames.of(settings, spec);
    int season = spec.guess("season");
    if (names.uses(season)
        && MatrixSettings.averages(settings)
        && varies(table, season, -1, monitor).isPresent()) {
      monitor.warn(
          "The mean is taken over different seasons, so it is the matrix of no season and of no whole"
              + " step. To run through them in order, choose the seasons of one step.");
    }
    if (MatrixSettings.role(settings) != Role.SEASONS || names.columns().size() < 2) {
      return;
    }
    for (int column : names.columns()) {
      Optional<String> repeated =
          names.uses(season) ? varies(table, column, season, monitor) : Optional.empty();
      if (repeated.isPresent()) {
        object(settings, spec, column, repeated.get(), monitor);
      } else if (Stream.of("site", "population", "plot", "treatment", "year")
          .anyMatch(heading -> spec.guess(heading) == column)) {
        varies(table, column, -1, monitor)
            .ifPresent(
                values ->
                    monitor.warn(
                        "The column "
                            + Names.quote(spec.column(column).name())
                            + " has "
                            + values
                            + "."
                            + ALL_TOGETHER));
      }
    }
  }

  private static void object(
      Settings settings, TableSpec spec, int column, String values, Monitor monitor) {
    String heading = Names.quote(spec.column(column).name());
    String found = "The same season stands under " + values + " in the column " + heading;
    if (column != spec.guess("year") && settings.get(MatrixSettings.MATRIX_COLUMN).isEmpty()) {
      throw new BadSettingException(
          MatrixSettings.ROLE,
          found
              + ". Their matrices cannot all be the seasons of one step. Keep the rows of one at a time.");
    }
    monitor.warn(found + "." + ALL_TOGETHER);
  }

  /** Two values that a column has beside one value of another, or if that is -1, anywhere. */
  private static Optional<String> varies(Table table, int column, int within, Monitor monitor) {
    TableSpec spec = table.spec();
    Map<String, String> first = new HashMap<>();
    List<String> found = new ArrayList<>();
    Cells.forEachRow(
        table,
        monitor,
        row -> {
          String value = Cells.name(row, column, spec);
          String earlier =
              first.putIfAbsent(within < 0 ? "" : Cells.name(row, within, spec), value);
          if (found.isEmpty() && earlier != null && !earlier.equals(value)) {
            found.add(Names.quote(earlier) + " and " + Names.quote(value));
          }
        });
    return found.stream().findFirst();
  }
}
