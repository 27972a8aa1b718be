package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.solve.ProjectNode;

/** Brings {@link ProjectNode} into KNIME. */
public final class ProjectNodeFactory extends AdapterFactory {
  public ProjectNodeFactory() {
    super(new ProjectNode());
  }
}
