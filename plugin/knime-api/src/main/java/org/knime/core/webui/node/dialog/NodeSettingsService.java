package org.knime.core.webui.node.dialog;

import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.port.PortObjectSpec;

/** Translates between saved settings and a page's text. */
public interface NodeSettingsService {
  String fromNodeSettings(
      Map<SettingsType, NodeAndVariableSettingsRO> settings, PortObjectSpec[] inputs);

  void toNodeSettings(
      String text,
      Map<SettingsType, NodeAndVariableSettingsRO> previous,
      Map<SettingsType, NodeAndVariableSettingsWO> settings)
      throws InvalidSettingsException;

  default void validateNodeSettingsAndVariables(
      Map<SettingsType, NodeAndVariableSettingsRO> settings) throws InvalidSettingsException {}
}
