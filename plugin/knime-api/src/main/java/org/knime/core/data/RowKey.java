package org.knime.core.data;

/** A row's ID. */
public final class RowKey {
  public static native RowKey createRowKey(long index);

  public native String getString();
}
