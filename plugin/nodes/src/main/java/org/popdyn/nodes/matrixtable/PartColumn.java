package org.popdyn.nodes.matrixtable;

import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** The column that says of each row whether it belongs to A, U, F or C. */
record PartColumn(TableSpec spec, int column) {
  static PartColumn of(Settings settings, TableSpec spec) {
    int column =
        ColumnName.find(
            MatrixSettings.PART_COLUMN, settings, spec, "part", "component", "submatrix");
    boolean chosen = !settings.get(MatrixSettings.PART_COLUMN).isEmpty();
    boolean taken =
        column >= 0
            && Stream.concat(
                    settings.get(MatrixSettings.MATRIX_COLUMN).stream(),
                    Stream.of(
                            MatrixSettings.STAGE_COLUMN,
                            MatrixSettings.FROM_COLUMN,
                            MatrixSettings.TO_COLUMN,
                            MatrixSettings.RATE_COLUMN)
                        .map(settings::get))
                .anyMatch(spec.column(column).name()::equals);
    if (chosen && taken) {
      throw new BadSettingException(
          MatrixSettings.PART_COLUMN, "This column is already chosen for something else.");
    }
    return new PartColumn(
        spec, chosen || (column >= 0 && !taken && !spec.column(column).isNumber()) ? column : -1);
  }

  boolean isGiven() {
    return column >= 0;
  }

  /** Whether any cell names a part. */
  boolean isUsedIn(Table table, Monitor monitor) {
    boolean[] used = {false};
    if (isGiven()) {
      Cells.forEachRow(
          table, monitor, row -> used[0] |= Part.named(String.valueOf(row.text(column))) != null);
    }
    return used[0];
  }

  Part in(Row row) {
    if (!isGiven()) {
      return Part.A;
    }
    String word = Cells.name(row, column, spec);
    Part part = Part.named(word);
    if (part == null) {
      throw new BadInputException(
          "The part "
              + Names.quote(word)
              + " ("
              + row.place()
              + ", column "
              + Names.quote(spec.column(column).name())
              + ") is none of A, U, F and C.");
    }
    return part;
  }
}
