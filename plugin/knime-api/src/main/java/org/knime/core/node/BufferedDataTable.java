package org.knime.core.node;

import javax.swing.JComponent;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;

/** The content of a table port. */
public final class BufferedDataTable implements PortObject {
  public static final PortType TYPE = null;
  public static final PortType TYPE_OPTIONAL = null;

  public native DataTableSpec getDataTableSpec();

  public native long size();

  public native CloseableRowIterator iterator();

  @Override
  public native String getSummary();

  @Override
  public native DataTableSpec getSpec();

  @Override
  public native JComponent[] getViews();
}
