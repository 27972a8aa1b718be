package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.plot.PlotBifurcationNode;

/** Brings {@link PlotBifurcationNode} into KNIME. */
public final class PlotBifurcationNodeFactory extends AdapterFactory {
  public PlotBifurcationNodeFactory() {
    super(new PlotBifurcationNode());
  }
}
