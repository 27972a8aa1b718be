package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.viability.ViabilityNode;

/** Brings {@link ViabilityNode} into KNIME. */
public final class ViabilityNodeFactory extends AdapterFactory {
  public ViabilityNodeFactory() {
    super(new ViabilityNode());
  }
}
