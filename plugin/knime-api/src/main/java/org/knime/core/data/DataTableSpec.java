package org.knime.core.data;

import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;

/** The columns of a table. */
public final class DataTableSpec implements PortObjectSpec {
  public DataTableSpec(String[] names, DataType[] types) {}

  public native int getNumColumns();

  public native DataColumnSpec getColumnSpec(int column);

  @Override
  public native JComponent[] getViews();
}
