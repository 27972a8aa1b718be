package org.popdyn.nodes.manage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Spelling;
import org.popdyn.nodes.biology.Lines;
import org.popdyn.nodes.port.ModelSpec;

/** The text that actions add to a model, and the names that it defines. No name is used twice. */
final class Addition {
  private final ModelSpec model;
  private final Set<String> names;
  private final Map<String, Integer> lastSuffix = new HashMap<>();
  private final Map<String, Double> parameters;
  private final List<String> states;
  private final List<String> tallies;
  private final StringBuilder text = new StringBuilder();

  /** Nothing added yet to a model whose names and states are known. */
  Addition(ModelSpec model) {
    this.model = model;
    names = new TreeSet<>(requireNonNull(model.names()));
    parameters = new LinkedHashMap<>(model.parameters());
    states = new ArrayList<>(requireNonNull(model.states()));
    tallies = new ArrayList<>(model.tallies());
  }

  /** Declares a parameter, and returns its name: the wanted one, with a number if that is taken. */
  String parameter(String wanted, double value, String meaning) {
    String name = fresh(wanted);
    parameters.put(name, value);
    line(
        "param "
            + Spelling.of(name)
            + " = "
            + Numbers.exact(value)
            + "  # "
            + Lines.oneLine(meaning));
    return name;
  }

  /** The same for a running total. */
  String total(String wanted) {
    String name = fresh(wanted);
    String remark = "  # a running total, to which the actions add";
    if (model.kind() == ModelKind.DIFFERENTIAL) {
      states.add(states.size() - tallies.size(), name);
      line(Spelling.of(name) + "' = 0" + remark);
      line("init " + Spelling.of(name) + " = 0");
    } else {
      states.add(name);
      tallies.add(name);
      line("tally " + Spelling.of(name) + remark);
    }
    return name;
  }

  void line(String line) {
    text.append(line).append('\n');
  }

  String text() {
    return text.toString();
  }

  /** The model as it will be with the text. */
  ModelSpec spec() {
    return new ModelSpec(
        model.kind(),
        model.role(),
        model.members(),
        states,
        parameters,
        model.outputs(),
        model.inputs(),
        List.copyOf(names),
        model.clock(),
        tallies,
        model.populations());
  }

  private String fresh(String wanted) {
    String name = wanted;
    while (!names.add(name)) {
      name = wanted + "_" + lastSuffix.merge(wanted, 2, (last, first) -> last + 1);
    }
    return name;
  }
}
