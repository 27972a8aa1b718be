package org.knime.core.data;

/** The name and type of a column. */
public final class DataColumnSpec {
  public native String getName();

  public native DataType getType();

  public native DataColumnDomain getDomain();
}
