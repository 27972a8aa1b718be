package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.stability.StabilityNode;

/** Brings {@link StabilityNode} into KNIME. */
public final class StabilityNodeFactory extends AdapterFactory {
  public StabilityNodeFactory() {
    super(new StabilityNode());
  }
}
