package org.popdyn.knime.adapter;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NotConfigurableException;
import org.knime.core.node.port.PortObjectSpec;
import org.popdyn.engine.PopDynException;
import org.popdyn.forms.SettingsForm;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.setting.ModelText;

/** The dialog of any node: the form that its declared settings give. */
final class AdapterDialog extends NodeDialogPane {
  private final Definition definition;
  private final SettingsForm form;

  AdapterDialog(Node node) {
    definition = node.definition();
    form = new SettingsForm(node);
    addTab("Settings", form, false);
  }

  @Override
  protected void loadSettingsFrom(NodeSettingsRO saved, PortObjectSpec[] inputs)
      throws NotConfigurableException {
    try {
      form.load(
          SavedSettings.read(definition, saved), Ports.fromKnime(definition.inputs(), inputs));
    } catch (InvalidSettingsException e) {
      throw new NotConfigurableException(e.getMessage());
    }
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO saved) throws InvalidSettingsException {
    try {
      SavedSettings.write(definition, form.save(), saved);
    } catch (PopDynException e) {
      throw new InvalidSettingsException(e.getMessage());
    }
  }

  /** Escape must not throw away model text that is being typed. */
  @Override
  public boolean closeOnESC() {
    return definition.settings().stream().noneMatch(s -> s.type() instanceof ModelText);
  }
}
