package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.fit.FitNode;

/** Brings {@link FitNode} into KNIME. */
public final class FitNodeFactory extends AdapterFactory {
  public FitNodeFactory() {
    super(new FitNode());
  }
}
