package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.builder.HabitatModelNode;

/** Brings {@link HabitatModelNode} into KNIME. */
public final class HabitatModelNodeFactory extends AdapterFactory {
  public HabitatModelNodeFactory() {
    super(new HabitatModelNode());
  }
}
