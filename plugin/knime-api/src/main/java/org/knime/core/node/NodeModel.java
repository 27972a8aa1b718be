package org.knime.core.node;

import java.io.File;
import java.io.IOException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

/** The settings and the work of one node in a workflow. */
public abstract class NodeModel {
  protected NodeModel(PortType[] inputs, PortType[] outputs) {}

  protected native PortObjectSpec[] configure(PortObjectSpec[] inputs)
      throws InvalidSettingsException;

  protected native PortObject[] execute(PortObject[] inputs, ExecutionContext context)
      throws Exception;

  protected abstract void reset();

  protected abstract void saveSettingsTo(NodeSettingsWO saved);

  protected abstract void validateSettings(NodeSettingsRO saved) throws InvalidSettingsException;

  protected abstract void loadValidatedSettingsFrom(NodeSettingsRO saved)
      throws InvalidSettingsException;

  protected abstract void saveInternals(File folder, ExecutionMonitor monitor)
      throws IOException, CanceledExecutionException;

  protected abstract void loadInternals(File folder, ExecutionMonitor monitor)
      throws IOException, CanceledExecutionException;

  protected final native void setWarningMessage(String message);

  protected final native void pushFlowVariableDouble(String name, double value);
}
