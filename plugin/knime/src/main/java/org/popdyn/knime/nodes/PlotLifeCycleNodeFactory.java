package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.plot.PlotLifeCycleNode;

/** Brings {@link PlotLifeCycleNode} into KNIME. */
public final class PlotLifeCycleNodeFactory extends AdapterFactory {
  public PlotLifeCycleNodeFactory() {
    super(new PlotLifeCycleNode());
  }
}
