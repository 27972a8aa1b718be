package org.popdyn.knime.adapter;

import org.knime.core.node.DataAwareNodeDialogPane;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NotConfigurableException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.popdyn.nodes.api.Node;

/**
 * The dialog of a node that has a use for the content of its inputs. KNIME offers to execute the
 * nodes upstream before it opens one, so no other node gets this kind.
 */
final class DataDialog extends DataAwareNodeDialogPane {
  private final SavedForm content;

  DataDialog(Node node) {
    content = new SavedForm(node, this);
    addTab("Settings", content.form(), false);
  }

  @Override
  protected void loadSettingsFrom(NodeSettingsRO saved, PortObjectSpec[] inputs)
      throws NotConfigurableException {
    content.load(saved, inputs);
  }

  @Override
  protected void loadSettingsFrom(NodeSettingsRO saved, PortObject[] inputs)
      throws NotConfigurableException {
    content.load(saved, inputs);
  }

  @Override
  public void onClose() {
    content.form().release();
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO saved) throws InvalidSettingsException {
    content.save(saved);
  }

  @Override
  public boolean closeOnESC() {
    return content.closesOnEscape();
  }
}
