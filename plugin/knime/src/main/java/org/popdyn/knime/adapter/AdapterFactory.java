package org.popdyn.knime.adapter;

import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeView;
import org.popdyn.forms.SettingsForm;
import org.popdyn.knime.web.WebDialogSocket;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.PlotNode;

/** The factory of any node. KNIME finds the description by the name of the subclass. */
public abstract class AdapterFactory extends NodeFactory<AdapterModel> implements WebDialogSocket {
  private final Node node;

  protected AdapterFactory(Node node) {
    this.node = node;
  }

  @Override
  public final Node node() {
    return node;
  }

  @Override
  public final AdapterModel createNodeModel() {
    return new AdapterModel(node);
  }

  @Override
  protected final int getNrNodeViews() {
    return node instanceof PlotNode ? 1 : 0;
  }

  @Override
  public final NodeView<AdapterModel> createNodeView(int index, AdapterModel model) {
    return new FigureView(model);
  }

  @Override
  protected final boolean hasDialog() {
    return !node.definition().settings().isEmpty();
  }

  @Override
  protected final NodeDialogPane createNodeDialogPane() {
    return SettingsForm.usesData(node) ? new DataDialog(node) : new AdapterDialog(node);
  }
}
