package org.knime.core.node;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.config.Config;
import org.knime.core.node.config.ConfigWO;

/** Saved settings, held in memory. */
public final class NodeSettings extends Config implements NodeSettingsRO, NodeSettingsWO {
  public NodeSettings(String name) {}

  @Override
  public native Set<String> keySet();

  @Override
  public native void copyTo(ConfigWO target);

  @Override
  public native boolean containsKey(String key);

  @Override
  public native boolean getBoolean(String key) throws InvalidSettingsException;

  @Override
  public native int getInt(String key) throws InvalidSettingsException;

  @Override
  public native double getDouble(String key) throws InvalidSettingsException;

  @Override
  public native @Nullable String getString(String key) throws InvalidSettingsException;

  @Override
  public native void addBoolean(String key, boolean value);

  @Override
  public native void addInt(String key, int value);

  @Override
  public native void addDouble(String key, double value);

  @Override
  public native void addString(String key, String value);
}
