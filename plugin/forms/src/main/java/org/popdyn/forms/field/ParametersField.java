package org.popdyn.forms.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.PopDynException;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Settings;

/** A table of the model's parameters: name, present value and new value. */
final class ParametersField implements Field {
  private final ParameterValues type;
  private final Specs inputs;
  private final Assignments rows;
  private final AssignmentTable table;

  ParametersField(ParameterValues type, String text, Specs inputs, Runnable edited) {
    this.type = type;
    this.inputs = inputs;
    rows = new Assignments(List.of("Name", "Present value", "New value"), type.parse(text));
    table = new AssignmentTable(rows, edited);
  }

  @Override
  public JComponent component() {
    return table.pane();
  }

  @Override
  public Shape shape() {
    return Shape.LIST;
  }

  @Override
  public String text() {
    return type.format(rows.values());
  }

  @Override
  public void commit() {
    table.commit();
  }

  @Override
  public void follow(Settings settings) {
    Map<String, String> present = new LinkedHashMap<>();
    known(settings)
        .forEach(
            (name, value) ->
                present.put(name, value.isNaN() ? "not known yet" : Numbers.brief(value)));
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
