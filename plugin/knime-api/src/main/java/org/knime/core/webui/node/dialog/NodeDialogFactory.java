package org.knime.core.webui.node.dialog;

/** Marks a node's factory as having a web dialog. */
public interface NodeDialogFactory {
  default boolean hasNodeDialog() {
    return true;
  }

  NodeDialog createNodeDialog();
}
