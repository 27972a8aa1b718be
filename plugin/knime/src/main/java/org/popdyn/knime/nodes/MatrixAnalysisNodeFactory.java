package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.demography.MatrixAnalysisNode;

/** Brings {@link MatrixAnalysisNode} into KNIME. */
public final class MatrixAnalysisNodeFactory extends AdapterFactory {
  public MatrixAnalysisNodeFactory() {
    super(new MatrixAnalysisNode());
  }
}
