package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.model.SetParametersNode;

/** Brings {@link SetParametersNode} into KNIME. */
public final class SetParametersNodeFactory extends AdapterFactory {
  public SetParametersNodeFactory() {
    super(new SetParametersNode());
  }
}
