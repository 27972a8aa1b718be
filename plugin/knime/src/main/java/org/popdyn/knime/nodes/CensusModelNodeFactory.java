package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.census.CensusModelNode;

/** Brings {@link CensusModelNode} into KNIME. */
public final class CensusModelNodeFactory extends AdapterFactory {
  public CensusModelNodeFactory() {
    super(new CensusModelNode());
  }
}
