package org.popdyn.knime.nodes;

import org.popdyn.knime.adapter.AdapterFactory;
import org.popdyn.nodes.model.MatrixModelNode;

/** Brings {@link MatrixModelNode} into KNIME. */
public final class MatrixModelNodeFactory extends AdapterFactory {
  public MatrixModelNodeFactory() {
    super(new MatrixModelNode());
  }
}
