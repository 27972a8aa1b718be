package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.builder.HybridModelNode;

/** Brings {@link HybridModelNode} into KNIME. */
public final class HybridModelNodeFactory extends AdapterFactory {
  public HybridModelNodeFactory() {
    super(new HybridModelNode());
  }
}
