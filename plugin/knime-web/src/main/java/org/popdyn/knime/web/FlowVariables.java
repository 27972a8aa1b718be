package org.popdyn.knime.web;

import java.util.List;
import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowObjectStack;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.VariableType;
import org.knime.core.node.workflow.VariableType.InvalidConfigEntryException;
import org.knime.core.node.workflow.VariableTypeRegistry;
import org.popdyn.engine.Names;
import org.popdyn.knime.adapter.SavedSettings;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.setting.Settings;

/** The flow variables of the node whose dialog is being served. KNIME's own rules say which fit. */
final class FlowVariables {
  private static final int LONGEST_SHOWN = 50;

  private FlowVariables() {}

  static Map<String, FlowVariable> inReach() {
    FlowObjectStack stack = NodeContext.getContext().getNodeContainer().getFlowObjectStack();
    return stack == null ? Map.of() : stack.getAllAvailableFlowVariables();
  }

  /** The variables that can give a setting, as the page lists them. */
  static List<Map<String, Object>> fitting(Definition node, String key) {
    List<VariableType<?>> types =
        List.of(VariableTypeRegistry.getInstance().getOverwritingTypes(defaults(node), key));
    return inReach().values().stream()
        .filter(variable -> types.contains(variable.getVariableType()))
        .map(FlowVariables::entry)
        .toList();
  }

  /** The node's defaults, with one setting taken from a variable. */
  static Settings applied(Definition node, String key, String name)
      throws InvalidSettingsException {
    FlowVariable variable = inReach().get(name);
    if (variable == null) {
      throw new InvalidSettingsException(
          "No flow variable " + Names.quote(name) + " reaches this node.");
    }
    NodeSettings saved = defaults(node);
    try {
      VariableTypeRegistry.overwriteWithVariable(saved, key, variable);
    } catch (InvalidConfigEntryException e) {
      throw new InvalidSettingsException(e.getMessage());
    }
    return SavedSettings.read(node, saved);
  }

  private static NodeSettings defaults(Definition node) {
    NodeSettings saved = new NodeSettings("model");
    SavedSettings.write(node, Settings.DEFAULTS, saved);
    return saved;
  }

  private static Map<String, Object> entry(FlowVariable variable) {
    String value = String.valueOf(variable.getValueAsString());
    String shown = value.length() > LONGEST_SHOWN ? value.substring(0, LONGEST_SHOWN) + "…" : value;
    String type = variable.getVariableType().getIdentifier();
    return Map.of(
        "name", variable.getName(), "value", shown, "type", Map.of("id", type, "text", type));
  }
}
