package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.orbit.PeriodicOrbitNode;

/** Brings {@link PeriodicOrbitNode} into KNIME. */
public final class PeriodicOrbitNodeFactory extends AdapterFactory {
  public PeriodicOrbitNodeFactory() {
    super(new PeriodicOrbitNode());
  }
}
