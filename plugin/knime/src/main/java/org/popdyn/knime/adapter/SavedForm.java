package org.popdyn.knime.adapter;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.FlowVariableModel;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NotConfigurableException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType;
import org.popdyn.engine.PopDynException;
import org.popdyn.forms.SettingsForm;
import org.popdyn.forms.preview.Trial;
import org.popdyn.knime.port.ModelPortObject;
import org.popdyn.knime.table.Columns;
import org.popdyn.knime.table.InputTable;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.InputData;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Setting;

/** A node's form, filled from KNIME's settings and inputs. Both kinds of dialog hold one. */
final class SavedForm {
  private final Definition definition;
  private final SettingsForm form;

  private final Map<String, FlowVariableModel> variables = new HashMap<>();

  SavedForm(Node node, NodeDialogPane dialog) {
    definition = node.definition();
    form = new SettingsForm(node);
    if (Trial.suits(definition)) {
      for (Setting<?> setting : definition.settings()) {
        FlowVariableModel variable =
            dialog.createFlowVariableModel(setting.key(), VariableType.StringType.INSTANCE);
        variable.addChangeListener(event -> SwingUtilities.invokeLater(this::followVariables));
        variables.put(setting.key(), variable);
      }
    }
  }

  /** The node will run with the values of flow variables, so the preview must too. */
  private void followVariables() {
    Map<String, Optional<String>> values = new HashMap<>();
    variables.forEach(
        (key, variable) -> {
          if (variable.getInputVariableName() != null) {
            values.put(key, variable.getVariableValue().map(FlowVariable::getValueAsString));
          }
        });
    form.replace(values);
  }

  SettingsForm form() {
    return form;
  }

  void load(NodeSettingsRO saved, PortObjectSpec[] specs) throws NotConfigurableException {
    InputData data = InputData.of(Ports.fromKnime(definition.inputs(), specs));
    for (int i = 0; i < specs.length; i++) {
      if (specs[i] instanceof DataTableSpec table) {
        data = data.listing(definition.inputs().get(i), Columns.listedValues(table));
      }
    }
    load(saved, data);
  }

  /** KNIME gives null for an input that is unconnected or not executed, and keeps its spec back. */
  void load(NodeSettingsRO saved, PortObject[] inputs) throws NotConfigurableException {
    InputData data = InputData.of(Specs.NONE);
    for (int i = 0; i < inputs.length; i++) {
      Port port = definition.inputs().get(i);
      if (inputs[i] instanceof BufferedDataTable table) {
        data = data.with(port, new InputTable(table, () -> {}), table.size());
      } else if (inputs[i] instanceof ModelPortObject model) {
        data = data.with(port, model.model());
      }
    }
    load(saved, data);
  }

  private void load(NodeSettingsRO saved, InputData data) throws NotConfigurableException {
    try {
      form.load(SavedSettings.read(definition, saved), data);
      followVariables();
    } catch (InvalidSettingsException e) {
      throw new NotConfigurableException(oneLine(e));
    }
  }

  void save(NodeSettingsWO saved) throws InvalidSettingsException {
    try {
      SavedSettings.write(definition, form.save(), saved);
    } catch (PopDynException e) {
      throw new InvalidSettingsException(oneLine(e));
    }
  }

  /** Swing's message box would draw any line that a name begins with an html tag as HTML. */
  private static String oneLine(Exception refusal) {
    return String.valueOf(refusal.getMessage()).replaceAll("\\R", " ");
  }

  boolean closesOnEscape() {
    return SettingsForm.closesOnEscape(definition);
  }
}
