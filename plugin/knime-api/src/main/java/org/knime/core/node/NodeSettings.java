package org.knime.core.node;

import org.knime.core.node.config.ConfigWO;

/** Saved settings, held in memory. */
public final class NodeSettings implements ConfigWO {
  public NodeSettings(String name) {}

  public native void copyTo(ConfigWO target);
}
