package org.popdyn.knime.adapter;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NotConfigurableException;
import org.knime.core.node.port.PortObjectSpec;
import org.popdyn.nodes.api.Node;

/** The dialog of a node that needs only the specs of its inputs. */
final class AdapterDialog extends NodeDialogPane {
  private final SavedForm content;

  AdapterDialog(Node node) {
    content = new SavedForm(node, this);
    addTab("Settings", content.form(), false);
  }

  @Override
  protected void loadSettingsFrom(NodeSettingsRO saved, PortObjectSpec[] inputs)
      throws NotConfigurableException {
    content.load(saved, inputs);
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
