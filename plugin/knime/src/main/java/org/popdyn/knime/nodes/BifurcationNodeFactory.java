package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.bifurcation.BifurcationNode;

/** Brings {@link BifurcationNode} into KNIME. */
public final class BifurcationNodeFactory extends AdapterFactory {
  public BifurcationNodeFactory() {
    super(new BifurcationNode());
  }
}
