package org.popdyn.knime.table;

import java.util.stream.IntStream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.TableSpec;

/** Translates the columns of a table to and from KNIME's. */
public final class Columns {
  private Columns() {}

  public static TableSpec fromKnime(DataTableSpec spec) {
    return new TableSpec(
        IntStream.range(0, spec.getNumColumns())
            .mapToObj(i -> spec.getColumnSpec(i))
            .map(column -> new Column(column.getName(), fromKnime(column.getType())))
            .toList());
  }

  private static Column.Type fromKnime(DataType type) {
    // KNIME's booleans also pass for numbers, so they are asked for first.
    if (type.isCompatible(BooleanValue.class)) {
      return Column.Type.FLAG;
    }
    return type.isCompatible(DoubleValue.class) ? Column.Type.NUMBER : Column.Type.TEXT;
  }

  public static DataTableSpec toKnime(TableSpec spec) {
    return new DataTableSpec(
        spec.names().toArray(String[]::new),
        spec.columns().stream().map(column -> toKnime(column.type())).toArray(DataType[]::new));
  }

  private static DataType toKnime(Column.Type type) {
    return switch (type) {
      case NUMBER -> DoubleCell.TYPE;
      case TEXT -> StringCell.TYPE;
      case FLAG -> BooleanCell.TYPE;
      case DATE -> DateCells.type();
    };
  }
}
