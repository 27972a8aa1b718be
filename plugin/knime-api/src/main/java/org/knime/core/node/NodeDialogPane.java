package org.knime.core.node;

import java.awt.Component;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.VariableType;

/** The Swing content of a node's dialog. */
public abstract class NodeDialogPane {
  protected NodeDialogPane() {}

  protected final native void addTab(String title, Component content, boolean scrolls);

  protected native void loadSettingsFrom(NodeSettingsRO saved, PortObjectSpec[] inputs)
      throws NotConfigurableException;

  protected abstract void saveSettingsTo(NodeSettingsWO saved) throws InvalidSettingsException;

  public native boolean closeOnESC();

  public native void onClose();

  public native FlowVariableModel createFlowVariableModel(String key, VariableType<?> type);
}
