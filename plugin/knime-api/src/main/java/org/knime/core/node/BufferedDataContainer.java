package org.knime.core.node;

import org.knime.core.data.DataRow;

/** A table that is being written. */
public class BufferedDataContainer {
  public native void addRowToTable(DataRow row);

  public native void close();

  public native BufferedDataTable getTable();
}
