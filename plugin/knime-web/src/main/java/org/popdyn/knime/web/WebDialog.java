package org.popdyn.knime.web;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.data.DataServiceException;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.dialog.NodeAndVariableSettingsRO;
import org.knime.core.webui.node.dialog.NodeAndVariableSettingsWO;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeSettingsService;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialogUIExtension;
import org.popdyn.engine.PopDynException;
import org.popdyn.knime.adapter.Ports;
import org.popdyn.knime.adapter.SavedSettings;
import org.popdyn.knime.web.form.Binding;
import org.popdyn.knime.web.form.Submission;
import org.popdyn.knime.web.form.WebForm;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.ModelText;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** The web dialog of one node in a workflow: KNIME's own page, showing a {@link WebForm}. */
final class WebDialog implements NodeDialog, DefaultNodeDialogUIExtension, NodeSettingsService {
  private final Node node;
  private final Definition definition;

  /** The form that the page last loaded. */
  private volatile WebForm form;

  WebDialog(Node node) {
    this.node = node;
    definition = node.definition();
    form = new WebForm(node, Settings.DEFAULTS, Specs.NONE);
  }

  @Override
  public Set<SettingsType> getSettingsTypes() {
    return Set.of(SettingsType.MODEL);
  }

  @Override
  public NodeSettingsService getNodeSettingsService() {
    return this;
  }

  @Override
  public Optional<RpcDataService> createRpcDataService() {
    return Optional.of(RpcDataService.builder(new PageCalls(definition, () -> form)).build());
  }

  @Override
  public boolean canBeEnlarged() {
    return definition.settings().stream().anyMatch(s -> s.type() instanceof ModelText);
  }

  /** If a variable has a bad value, KNIME says so and opens the dialog with the saved ones. */
  @Override
  public void validateNodeSettingsAndVariables(Map<SettingsType, NodeAndVariableSettingsRO> saved)
      throws InvalidSettingsException {
    SavedSettings.read(definition, model(saved));
  }

  @Override
  public String fromNodeSettings(
      Map<SettingsType, NodeAndVariableSettingsRO> saved, PortObjectSpec[] inputs) {
    try {
      Settings settings = SavedSettings.read(definition, model(saved));
      WebForm opened = new WebForm(node, settings, Ports.fromKnime(definition.inputs(), inputs));
      form = opened;
      return opened.describe(bindings(model(saved)), FlowVariables.inReach().keySet());
    } catch (InvalidSettingsException e) {
      throw new DataServiceException(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void toNodeSettings(
      String json,
      Map<SettingsType, NodeAndVariableSettingsRO> previous,
      Map<SettingsType, NodeAndVariableSettingsWO> saved)
      throws InvalidSettingsException {
    Settings before = SavedSettings.read(definition, model(previous));
    NodeAndVariableSettingsWO target = model(saved);
    try {
      Submission submission = Submission.parse(json);
      SavedSettings.write(definition, submission.settings(definition, before), target);
      for (Setting<?> setting : definition.settings()) {
        Binding binding = submission.binding(setting.key());
        if (!binding.equals(Binding.NONE)) {
          target.addUsedVariable(setting.key(), binding.used());
          target.addExposedVariable(setting.key(), binding.exposed());
        }
      }
    } catch (PopDynException e) {
      throw new InvalidSettingsException(e.getMessage());
    }
  }

  private Map<String, Binding> bindings(NodeAndVariableSettingsRO saved)
      throws InvalidSettingsException {
    Map<String, Binding> bindings = new HashMap<>();
    for (Setting<?> setting : definition.settings()) {
      String key = setting.key();
      if (saved.isVariableSetting(key)) {
        bindings.put(key, new Binding(saved.getUsedVariable(key), saved.getExposedVariable(key)));
      }
    }
    return bindings;
  }

  private static <T> T model(Map<SettingsType, T> parts) {
    return requireNonNull(parts.get(SettingsType.MODEL));
  }
}
