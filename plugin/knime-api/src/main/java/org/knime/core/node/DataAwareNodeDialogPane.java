package org.knime.core.node;

import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** A dialog that is given the content of its inputs, if there is any, and else their specs. */
public abstract class DataAwareNodeDialogPane extends NodeDialogPane {
  @Override
  protected native void loadSettingsFrom(NodeSettingsRO saved, PortObjectSpec[] inputs)
      throws NotConfigurableException;

  protected native void loadSettingsFrom(NodeSettingsRO saved, PortObject[] inputs)
      throws NotConfigurableException;
}
