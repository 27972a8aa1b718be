package org.popdyn.forms.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.PopDynException;
import org.popdyn.forms.widget.PlainTable;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Settings;

/** A table of the model's parameters: name, present value and new value. */
final class ParametersField extends AssignmentsField {
  private final ParameterValues type;
  private final Specs inputs;

  ParametersField(ParameterValues type, String text, Specs inputs, Runnable edited) {
    super(
        new Assignments(List.of("Name", "Present value", type.heading()), type.parse(text)),
        edited);
    this.type = type;
    this.inputs = inputs;
  }

  @Override
  public String text() {
    return type.format(rows.values());
  }

  @Override
  public void follow(Settings settings) {
    Map<String, String> present = new LinkedHashMap<>();
    known(settings).forEach((name, value) -> present.put(name, PlainTable.cell(value)));
    table.offer(present);
  }

  private Map<String, Double> known(Settings settings) {
    try {
      return type.known().apply(settings, inputs);
    } catch (PopDynException e) {
      // Another setting is wrong, and the node's own check says which.
      return Map.of();
    }
  }

  @Override
  public String advice() {
    return rows.known().isEmpty() ? "Type a name and its new value in each row." : "";
  }

  @Override
  public String warning() {
    List<String> names = List.copyOf(rows.known().keySet());
    return names.isEmpty()
        ? ""
        : new Offer(names, "The model has no parameter").warning(rows.values().keySet());
  }
}
