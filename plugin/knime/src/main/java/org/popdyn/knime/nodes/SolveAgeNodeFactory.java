package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.solve.SolveAgeNode;

/** Brings {@link SolveAgeNode} into KNIME. */
public final class SolveAgeNodeFactory extends AdapterFactory {
  public SolveAgeNodeFactory() {
    super(new SolveAgeNode());
  }
}
