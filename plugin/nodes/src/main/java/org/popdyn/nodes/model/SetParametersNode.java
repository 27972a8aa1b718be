package org.popdyn.nodes.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;

/** Set Parameters: other parameter values and another start, typed or from tables. */
public final class SetParametersNode implements Node {
  private static final NamedValues VALUES =
      NamedValues.of(Port.optionalTable("values"), "parameter", "Parameter", "value", "estimate");
  private static final NamedValues STATE =
      NamedValues.of(Port.optionalTable("state"), "state", "State", "value", "count");

  private static final Definition DEFINITION =
      new Definition(
          "set-parameters",
          "Set Parameters",
          "SetParametersNodeFactory",
          List.of(Port.MODEL, VALUES.port(), STATE.port()),
          List.of(Port.MODEL),
          List.of(
              Overrides.SET,
              Overrides.INITIAL,
              VALUES.nameColumn(),
              VALUES.valueColumn(),
              STATE.nameColumn(),
              STATE.valueColumn()));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    VALUES.check(settings, inputs.table(VALUES.port()));
    STATE.check(settings, inputs.table(STATE.port()));
    ModelSpec model = inputs.model(Port.MODEL);
    if (model == null) {
      return Specs.NONE;
    }
    Overrides.check(settings, model);
    Map<String, Double> typed = settings.get(Overrides.SET);
    Map<String, Double> values = new LinkedHashMap<>(model.parameters());
    if (!typed.isEmpty() || inputs.table(VALUES.port()) != null) {
      // Any of the others may be defined by one that is set.
      values.replaceAll((name, old) -> typed.getOrDefault(name, Double.NaN));
    }
    return Specs.NONE.with(Port.MODEL, model.withParameters(values));
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Model model = execution.model(Port.MODEL);
    Member first = model.members().get(0);
    Set<String> parameters = first.parameters().keySet();
    Set<String> states = new LinkedHashSet<>();
    model.members().forEach(member -> states.addAll(member.states()));
    List<String> otherResults = new ArrayList<>(first.outputs());
    otherResults.add("time");

    Map<String, Double> values =
        new HashMap<>(
            VALUES.read(
                settings,
                execution,
                parameters,
                List.of(),
                names -> Member.requireParameters(names, parameters, states)));
    Map<String, Double> start =
        STATE.read(
            settings,
            execution,
            states,
            otherResults,
            names -> Member.requireStates(names, states));
    Overrides.check(settings, ModelSpec.of(model));
    warnOfRestart(first, execution);
    // Set together, because the text must be sound after each change.
    values.putAll(settings.get(Overrides.SET));
    execution.setModel(
        Port.MODEL,
        Overrides.apply(
            settings, model.map(member -> member.withParameters(values).withStart(start))));
  }

  /**
   * A row of a result looks like the way to continue a run, but holds neither clock nor history.
   */
  private static void warnOfRestart(Member member, Execution execution) {
    if (member instanceof EquationMember text
        && !text.equations().isMemoryless()
        && execution.has(STATE.port())
        && execution.table(STATE.port()).spec().names().contains("time")) {
      execution.warn(
          "The time in the state table is not used: the model begins at its own start, with a fresh history. It depends on the time or the past, so this does not continue an earlier run. To continue one, make that run longer.");
    }
  }
}
