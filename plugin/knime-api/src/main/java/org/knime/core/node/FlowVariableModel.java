package org.knime.core.node;

import java.util.Optional;
import javax.swing.event.ChangeListener;
import org.knime.core.node.workflow.FlowVariable;

/** Which flow variable, if any, replaces one setting of an open dialog. */
public class FlowVariableModel {
  public native String getInputVariableName();

  public native Optional<FlowVariable> getVariableValue();

  public native void addChangeListener(ChangeListener listener);
}
