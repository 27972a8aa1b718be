package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.plot.PlotAgeNode;

/** Brings {@link PlotAgeNode} into KNIME. */
public final class PlotAgeNodeFactory extends AdapterFactory {
  public PlotAgeNodeFactory() {
    super(new PlotAgeNode());
  }
}
