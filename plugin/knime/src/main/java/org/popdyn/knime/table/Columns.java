package org.popdyn.knime.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.TableSpec;

/** Translates the columns of a table to and from KNIME's. */
public final class Columns {
  private Columns() {}

  public static TableSpec fromKnime(DataTableSpec spec) {
    List<String> names = names(spec);
    return new TableSpec(
        IntStream.range(0, names.size())
            .mapToObj(i -> new Column(names.get(i), fromKnime(spec.getColumnSpec(i).getType())))
            .toList());
  }

  /**
   * The names without stray spaces and with composed accents, unless two would then be the same.
   */
  private static List<String> names(DataTableSpec spec) {
    List<String> names =
        IntStream.range(0, spec.getNumColumns())
            .mapToObj(i -> spec.getColumnSpec(i).getName())
            .toList();
    List<String> clean = names.stream().map(CellText::clean).toList();
    return Set.copyOf(clean).size() == clean.size() ? clean : names;
  }

  /** The values of each column of which KNIME keeps a list: those with a few different texts. */
  public static Map<String, List<String>> listedValues(DataTableSpec spec) {
    Map<String, List<String>> values = new HashMap<>();
    List<String> names = names(spec);
    for (int i = 0; i < spec.getNumColumns(); i++) {
      Set<DataCell> cells = spec.getColumnSpec(i).getDomain().getValues();
      if (cells != null) {
        values.put(
            names.get(i),
            cells.stream()
                .filter(cell -> !cell.isMissing())
                .map(cell -> CellText.clean(InputRow.spell(cell)))
                .toList());
      }
    }
    return values;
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
