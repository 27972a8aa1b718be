package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.lifetable.LifeTableModelNode;

/** Brings {@link LifeTableModelNode} into KNIME. */
public final class LifeTableModelNodeFactory extends AdapterFactory {
  public LifeTableModelNodeFactory() {
    super(new LifeTableModelNode());
  }
}
