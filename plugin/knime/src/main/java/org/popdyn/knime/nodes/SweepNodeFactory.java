package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.sweep.SweepNode;

/** Brings {@link SweepNode} into KNIME. */
public final class SweepNodeFactory extends AdapterFactory {
  public SweepNodeFactory() {
    super(new SweepNode());
  }
}
