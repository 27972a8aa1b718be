package org.knime.core.data;

/** One cell of a table. */
public abstract class DataCell implements DataValue {
  public native boolean isMissing();

  @Override
  public abstract String toString();
}
