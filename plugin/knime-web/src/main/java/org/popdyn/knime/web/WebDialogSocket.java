package org.popdyn.knime.web;

import java.awt.GraphicsEnvironment;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.popdyn.nodes.api.Node;

/** Takes the place of the main bundle's type of this name, and so gives every node a web dialog. */
public interface WebDialogSocket extends NodeDialogFactory {
  Node node();

  /** KNIME prefers a web dialog to Swing's, which has the model editor and the previews. */
  @Override
  default boolean hasNodeDialog() {
    return !node().definition().settings().isEmpty()
        && (GraphicsEnvironment.isHeadless() || Boolean.getBoolean("popdyn.webDialogs"));
  }

  @Override
  default NodeDialog createNodeDialog() {
    return new WebDialog(node());
  }
}
