package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.evaluate.EvaluateNode;

/** Brings {@link EvaluateNode} into KNIME. */
public final class EvaluateNodeFactory extends AdapterFactory {
  public EvaluateNodeFactory() {
    super(new EvaluateNode());
  }
}
