package org.knime.core.node.workflow;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.config.Config;
import org.knime.core.node.workflow.VariableType.InvalidConfigEntryException;

/** Knows which variables can replace which entries of the settings. */
public final class VariableTypeRegistry {
  private VariableTypeRegistry() {}

  public static native VariableTypeRegistry getInstance();

  public static native void overwriteWithVariable(
      Config settings, String key, FlowVariable variable)
      throws InvalidSettingsException, InvalidConfigEntryException;

  public native VariableType<?>[] getOverwritingTypes(Config settings, String key);
}
