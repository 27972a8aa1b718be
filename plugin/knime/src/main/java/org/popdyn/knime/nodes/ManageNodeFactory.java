package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.manage.ManageNode;

/** Brings {@link ManageNode} into KNIME. */
public final class ManageNodeFactory extends AdapterFactory {
  public ManageNodeFactory() {
    super(new ManageNode());
  }
}
