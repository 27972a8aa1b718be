package org.popdyn.nodes.setting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Member;

/**
 * Starting values for the model at the node's input: a number for every state in order ({@code 10,
 * 0, 5}), or some states by name ({@code adult=5}).
 *
 * @param purpose what the numbers are for, in a sentence or two; empty if they start a run
 */
public record StateValues(String hint, String purpose) implements SettingType<StateValues.Start> {
  /** The start of a run. */
  public StateValues() {
    this("numbers in order, or name=value", "");
  }

  /** The values as given. At most one of the two parts is not empty. */
  public record Start(List<Double> inOrder, Map<String, Double> byName) {
    public boolean isEmpty() {
      return inOrder.isEmpty() && byName.isEmpty();
    }

    /** The values by name, checked against a model's states. */
    public Map<String, Double> of(List<String> states) {
      Member.requireStates(byName.keySet(), states);
      if (inOrder.isEmpty()) {
        return byName;
      }
      if (inOrder.size() != states.size()) {
        throw new BadInputException(
            "The list has "
                + inOrder.size()
                + (inOrder.size() == 1 ? " number" : " numbers")
                + ", but the model needs "
                + states.size()
                + ", for "
                + Names.list(states)
                + ".");
      }
      Map<String, Double> values = new LinkedHashMap<>();
      for (int i = 0; i < states.size(); i++) {
        values.put(states.get(i), inOrder.get(i));
      }
      return values;
    }
  }

  private static final NumberList IN_ORDER = new NumberList("");

  @Override
  public Start parse(String text) {
    return text.contains("=")
        ? new Start(List.of(), ParameterValues.parseAssignments(text))
        : new Start(IN_ORDER.parse(text), Map.of());
  }

  @Override
  public String format(Start value) {
    return IN_ORDER.format(value.inOrder()) + ParameterValues.formatAssignments(value.byName());
  }

  @Override
  public boolean isList() {
    return true;
  }
}
