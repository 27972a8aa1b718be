package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.plot.PlotSpectrumNode;

/** Brings {@link PlotSpectrumNode} into KNIME. */
public final class PlotSpectrumNodeFactory extends AdapterFactory {
  public PlotSpectrumNodeFactory() {
    super(new PlotSpectrumNode());
  }
}
