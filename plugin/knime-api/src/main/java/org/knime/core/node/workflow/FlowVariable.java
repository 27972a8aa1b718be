package org.knime.core.node.workflow;

/** A named value that flows along the wires. */
public final class FlowVariable {
  private FlowVariable() {}

  public native String getName();

  public native String getValueAsString();

  public native VariableType<?> getVariableType();
}
