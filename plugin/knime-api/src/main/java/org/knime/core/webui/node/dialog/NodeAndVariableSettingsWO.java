package org.knime.core.webui.node.dialog;

import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsWO;

/** Saved settings with their flow variables, for writing. */
public interface NodeAndVariableSettingsWO extends NodeSettingsWO {
  void addUsedVariable(String key, @Nullable String variable) throws InvalidSettingsException;

  void addExposedVariable(String key, @Nullable String variable) throws InvalidSettingsException;
}
