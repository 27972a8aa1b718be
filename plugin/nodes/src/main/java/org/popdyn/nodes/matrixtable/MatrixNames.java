package org.popdyn.nodes.matrixtable;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.TableSpec;

/** The columns, such as a site and a year, whose values together name the matrix of a row. */
record MatrixNames(TableSpec spec, List<Integer> columns) {
  static MatrixNames of(Settings settings, TableSpec spec) {
    List<Integer> chosen = ColumnNames.find(MatrixSettings.MATRIX_COLUMN, settings, spec);
    if (!chosen.isEmpty()) {
      return new MatrixNames(spec, chosen);
    }
    int part = ColumnName.find(MatrixSettings.PART_COLUMN, settings, spec);
    Stream<String> usual =
        spec.guess("matrix") >= 0 && spec.guess("matrix") != part
            ? Stream.of("matrix")
            : Stream.of("site", "population", "year", "season");
    return new MatrixNames(
        spec,
        usual.map(spec::guess).filter(column -> column >= 0 && column != part).sorted().toList());
  }

  boolean areGiven() {
    return !columns.isEmpty();
  }

  boolean uses(int column) {
    return columns.contains(column);
  }

  String in(Row row) {
    if (columns.size() == 1) {
      return Cells.name(row, columns.get(0), spec);
    }
    return areGiven()
        ? columns.stream()
            .map(column -> Cells.name(row, column, spec))
            .collect(Collectors.joining("/"))
        : Cells.UNNAMED;
  }
}
