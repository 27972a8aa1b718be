package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.model.PublishedModelNode;

/** Brings {@link PublishedModelNode} into KNIME. */
public final class PublishedModelNodeFactory extends AdapterFactory {
  public PublishedModelNodeFactory() {
    super(new PublishedModelNode());
  }
}
