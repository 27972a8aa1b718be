package org.knime.core.node.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

/** The content of a port. */
public interface PortObject {
  String getSummary();

  PortObjectSpec getSpec();

  JComponent[] getViews();

  /** Saves and loads one class of content. */
  abstract class PortObjectSerializer<T extends PortObject> {
    public abstract void savePortObject(
        T content, PortObjectZipOutputStream out, ExecutionMonitor monitor)
        throws IOException, CanceledExecutionException;

    public abstract T loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
        throws IOException, CanceledExecutionException;
  }
}
