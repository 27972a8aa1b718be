package org.knime.core.node;

import org.knime.core.data.DataTableSpec;

/** A monitor that can also make tables. */
public class ExecutionContext extends ExecutionMonitor {
  public native BufferedDataContainer createDataContainer(DataTableSpec spec);
}
