package org.knime.core.node.port;

/** The port types that bundles have registered. */
public final class PortTypeRegistry {
  public static native PortTypeRegistry getInstance();

  public native PortType getPortType(Class<? extends PortObject> content, boolean optional);
}
