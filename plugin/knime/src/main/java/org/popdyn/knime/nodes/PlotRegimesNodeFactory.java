package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.plot.PlotRegimesNode;

/** Brings {@link PlotRegimesNode} into KNIME. */
public final class PlotRegimesNodeFactory extends AdapterFactory {
  public PlotRegimesNodeFactory() {
    super(new PlotRegimesNode());
  }
}
