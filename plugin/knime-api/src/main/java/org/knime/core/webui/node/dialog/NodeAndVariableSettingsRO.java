package org.knime.core.webui.node.dialog;

import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;

/** Saved settings with their flow variables, for reading. */
public interface NodeAndVariableSettingsRO extends NodeSettingsRO {
  boolean isVariableSetting(String key);

  @Nullable String getUsedVariable(String key) throws InvalidSettingsException;

  @Nullable String getExposedVariable(String key) throws InvalidSettingsException;
}
