package org.knime.core.node.workflow;

import org.jspecify.annotations.Nullable;

/** A node in a workflow. */
public abstract class NodeContainer {
  public abstract @Nullable FlowObjectStack getFlowObjectStack();
}
