package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.plot.PlotSeriesNode;

/** Brings {@link PlotSeriesNode} into KNIME. */
public final class PlotSeriesNodeFactory extends AdapterFactory {
  public PlotSeriesNodeFactory() {
    super(new PlotSeriesNode());
  }
}
