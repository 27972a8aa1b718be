package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.builder.NestingModelNode;

/** Brings {@link NestingModelNode} into KNIME. */
public final class NestingModelNodeFactory extends AdapterFactory {
  public NestingModelNodeFactory() {
    super(new NestingModelNode());
  }
}
