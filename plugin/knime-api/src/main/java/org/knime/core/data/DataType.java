package org.knime.core.data;

/** The type of a column. */
public final class DataType {
  public static native DataCell getMissingCell();

  public native boolean isCompatible(Class<? extends DataValue> way);
}
