package org.knime.core.node;

import org.knime.core.node.config.ConfigWO;

/** Saved settings, for writing. */
public interface NodeSettingsWO extends ConfigWO {
  void addBoolean(String key, boolean value);

  void addInt(String key, int value);

  void addDouble(String key, double value);

  void addString(String key, String value);
}
