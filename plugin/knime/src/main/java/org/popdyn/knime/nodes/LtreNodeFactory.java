package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.demography.LtreNode;

/** Brings {@link LtreNode} into KNIME. */
public final class LtreNodeFactory extends AdapterFactory {
  public LtreNodeFactory() {
    super(new LtreNode());
  }
}
