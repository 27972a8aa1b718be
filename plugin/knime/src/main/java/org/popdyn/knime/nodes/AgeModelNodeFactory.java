package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.builder.AgeModelNode;

/** Brings {@link AgeModelNode} into KNIME. */
public final class AgeModelNodeFactory extends AdapterFactory {
  public AgeModelNodeFactory() {
    super(new AgeModelNode());
  }
}
