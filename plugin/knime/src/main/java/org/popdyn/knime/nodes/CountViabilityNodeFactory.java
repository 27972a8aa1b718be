package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.counts.CountViabilityNode;

/** Brings {@link CountViabilityNode} into KNIME. */
public final class CountViabilityNodeFactory extends AdapterFactory {
  public CountViabilityNodeFactory() {
    super(new CountViabilityNode());
  }
}
