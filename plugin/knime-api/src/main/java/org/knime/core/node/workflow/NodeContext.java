package org.knime.core.node.workflow;

/** The node for which the present thread works. */
public final class NodeContext {
  private NodeContext() {}

  public static native NodeContext getContext();

  public native NodeContainer getNodeContainer();
}
