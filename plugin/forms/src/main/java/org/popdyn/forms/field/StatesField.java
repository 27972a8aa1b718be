package org.popdyn.forms.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.ModelKind;
import org.popdyn.nodes.setting.StateValues;

/** A table with a value for each of the model's stages or states. */
final class StatesField extends AssignmentsField {
  private final List<String> states;
  private final String advice;
  private final boolean savedInOrder;

  StatesField(
      StateValues.Start saved,
      String advice,
      ModelKind kind,
      List<String> states,
      Map<String, String> present,
      Runnable edited) {
    super(
        new Assignments(
            headings(kind == ModelKind.MATRIX ? "Stage" : "State", present),
            saved.inOrder().isEmpty() ? saved.byName() : saved.of(states)),
        edited);
    this.advice = advice;
    this.states = states;
    savedInOrder = !saved.inOrder().isEmpty();
    Map<String, String> names = new LinkedHashMap<>();
    states.forEach(state -> names.put(state, present.getOrDefault(state, "")));
    table.offer(names);
  }

  private static List<String> headings(String name, Map<String, String> present) {
    return present.isEmpty() ? List.of(name, "Value") : List.of(name, "Present value", "New value");
  }

  /** Whether a table can show these values. A list of the wrong length has no names to go by. */
  static boolean fits(StateValues.Start saved, List<String> states) {
    return saved.inOrder().isEmpty() || saved.inOrder().size() == states.size();
  }

  @Override
  public String text() {
    Map<String, Double> values = rows.values();
    boolean inOrder = savedInOrder && List.copyOf(values.keySet()).equals(states);
    return new StateValues()
        .format(
            inOrder
                ? new StateValues.Start(List.copyOf(values.values()), Map.of())
                : new StateValues.Start(List.of(), values));
  }

  @Override
  public String advice() {
    return advice;
  }

  @Override
  public String warning() {
    return new Offer(states, "The model has no stage or state").warning(rows.values().keySet());
  }
}
