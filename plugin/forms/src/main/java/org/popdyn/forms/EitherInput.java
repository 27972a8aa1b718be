package org.popdyn.forms;

import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.SettingType;
import org.popdyn.nodes.setting.StateValues;

/** A node whose model is optional takes either a model or a table, and has settings for each. */
final class EitherInput {
  private EitherInput() {}

  /** Whether such a setting is for one input, while only the other is known to be connected. */
  static boolean rulesOut(SettingType<?> type, Definition node, Specs inputs) {
    if (!node.inputs().contains(Port.OPTIONAL_MODEL)) {
      return false;
    }
    boolean model = !inputs.models().isEmpty();
    boolean table = !inputs.tables().isEmpty();
    return type instanceof ColumnName
        ? model && !table
        : (type instanceof ParameterValues || type instanceof StateValues) && table && !model;
  }
}
