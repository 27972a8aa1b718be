package org.knime.core.node.workflow;

import java.util.Map;

/** The variables that reach a node. */
public final class FlowObjectStack {
  private FlowObjectStack() {}

  public native Map<String, FlowVariable> getAllAvailableFlowVariables();
}
