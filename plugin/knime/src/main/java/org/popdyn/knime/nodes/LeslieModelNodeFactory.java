package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.age.LeslieModelNode;

/** Brings {@link LeslieModelNode} into KNIME. */
public final class LeslieModelNodeFactory extends AdapterFactory {
  public LeslieModelNodeFactory() {
    super(new LeslieModelNode());
  }
}
