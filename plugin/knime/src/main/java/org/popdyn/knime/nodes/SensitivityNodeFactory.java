package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.sensitivity.SensitivityNode;

/** Brings {@link SensitivityNode} into KNIME. */
public final class SensitivityNodeFactory extends AdapterFactory {
  public SensitivityNodeFactory() {
    super(new SensitivityNode());
  }
}
