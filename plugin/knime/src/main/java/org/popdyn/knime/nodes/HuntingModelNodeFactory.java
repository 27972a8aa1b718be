package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.builder.HuntingModelNode;

/** Brings {@link HuntingModelNode} into KNIME. */
public final class HuntingModelNodeFactory extends AdapterFactory {
  public HuntingModelNodeFactory() {
    super(new HuntingModelNode());
  }
}
