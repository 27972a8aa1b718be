package org.knime.core.node;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.config.ConfigWO;

/** Saved settings, for reading. */
public interface NodeSettingsRO {
  Set<String> keySet();

  void copyTo(ConfigWO target);

  boolean containsKey(String key);

  boolean getBoolean(String key) throws InvalidSettingsException;

  int getInt(String key) throws InvalidSettingsException;

  double getDouble(String key) throws InvalidSettingsException;

  @Nullable String getString(String key) throws InvalidSettingsException;
}
