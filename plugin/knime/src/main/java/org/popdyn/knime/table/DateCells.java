package org.popdyn.knime.table;

import org.knime.core.data.DataCellFactory;
import org.knime.core.data.DataType;
import org.knime.core.data.DataTypeRegistry;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.ExecutionContext;

/**
 * KNIME's Local Date Time cells. They are defined outside its core, so they are asked of the
 * registry of types; in a KNIME without them, dates are ISO text.
 */
final class DateCells {
  private static final String CELL = "org.knime.core.data.time.localdatetime.LocalDateTimeCell";

  private DateCells() {}

  static DataType type() {
    return DataTypeRegistry.getInstance().availableDataTypes().stream()
        .filter(type -> type.getCellClass() != null && type.getCellClass().getName().equals(CELL))
        .findAny()
        .orElse(StringCell.TYPE);
  }

  /** What makes cells of {@link #type} from ISO text. */
  static DataCellFactory.FromString factory(ExecutionContext context) {
    return (DataCellFactory.FromString) type().getCellFactory(context).orElseThrow();
  }
}
