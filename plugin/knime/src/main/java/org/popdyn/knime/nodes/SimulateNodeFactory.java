package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.solve.SimulateNode;

/** Brings {@link SimulateNode} into KNIME. */
public final class SimulateNodeFactory extends AdapterFactory {
  public SimulateNodeFactory() {
    super(new SimulateNode());
  }
}
