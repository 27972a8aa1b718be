package org.knime.core.data;

import java.util.Optional;
import org.knime.core.node.ExecutionContext;

/** The type of a column. */
public final class DataType {
  public static native DataCell getMissingCell();

  public native boolean isCompatible(Class<? extends DataValue> way);

  public native Class<? extends DataCell> getCellClass();

  public native Optional<DataCellFactory> getCellFactory(ExecutionContext context);
}
