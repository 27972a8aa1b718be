package org.knime.core.data;

import java.util.Collection;

/** The column types that bundles have registered. */
public final class DataTypeRegistry {
  public static native DataTypeRegistry getInstance();

  public native Collection<DataType> availableDataTypes();
}
