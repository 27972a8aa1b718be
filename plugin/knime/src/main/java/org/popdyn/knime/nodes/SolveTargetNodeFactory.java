package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.targets.SolveTargetNode;

/** Brings {@link SolveTargetNode} into KNIME. */
public final class SolveTargetNodeFactory extends AdapterFactory {
  public SolveTargetNodeFactory() {
    super(new SolveTargetNode());
  }
}
