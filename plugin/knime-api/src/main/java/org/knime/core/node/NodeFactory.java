package org.knime.core.node;

/** Makes the parts of one kind of node. */
public abstract class NodeFactory<T extends NodeModel> {
  protected NodeFactory() {}

  public abstract T createNodeModel();

  protected abstract int getNrNodeViews();

  public abstract NodeView<T> createNodeView(int index, T model);

  protected abstract boolean hasDialog();

  protected abstract NodeDialogPane createNodeDialogPane();
}
