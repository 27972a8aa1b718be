package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.plot.PlotPhaseNode;

/** Brings {@link PlotPhaseNode} into KNIME. */
public final class PlotPhaseNodeFactory extends AdapterFactory {
  public PlotPhaseNodeFactory() {
    super(new PlotPhaseNode());
  }
}
