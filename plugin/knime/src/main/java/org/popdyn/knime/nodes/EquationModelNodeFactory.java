package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.model.EquationModelNode;

/** Brings {@link EquationModelNode} into KNIME. */
public final class EquationModelNodeFactory extends AdapterFactory {
  public EquationModelNodeFactory() {
    super(new EquationModelNode());
  }
}
