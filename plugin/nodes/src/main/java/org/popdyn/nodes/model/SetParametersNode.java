package org.popdyn.nodes.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.series.SeriesTable;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Set Parameters: other parameter values, another start, series from tables, and a calendar. */
public final class SetParametersNode implements Node {
  private static final NamedValues VALUES =
      NamedValues.of(Port.optionalTable("values"), "parameter", "Parameter", "value", "estimate");
  private static final NamedValues STATE = StartTable.VALUES;

  private static final SeriesTable INPUTS =
      SeriesTable.ofInputs(Port.optionalTable("series"), "Input", ofModel(ModelSpec::inputs));
  private static final SeriesTable HISTORY =
      SeriesTable.ofHistory(Port.optionalTable("history"), "History", ofModel(ModelSpec::states));

  private static final Definition DEFINITION =
      new Definition(
              "set-parameters",
              "Set Parameters",
              "SetParametersNodeFactory",
              List.of(Port.MODEL, VALUES.port(), STATE.port(), INPUTS.port(), HISTORY.port()),
              List.of(Port.MODEL),
              Stream.<List<Setting<?>>>of(
                      List.of(
                          Overrides.SET,
                          Overrides.INITIAL,
                          CalendarSettings.UNIT,
                          CalendarSettings.ORIGIN),
                      INPUTS.settings(),
                      HISTORY.settings(),
                      List.of(
                          VALUES.nameColumn(),
                          VALUES.valueColumn(),
                          STATE.nameColumn(),
                          STATE.valueColumn()))
                  .flatMap(List::stream)
                  .toList())
          .withTabs(new Tab("Input series", "series-.*"), new Tab("History", "history-.*"));

  private static Function<Specs, @Nullable List<String>> ofModel(
      Function<ModelSpec, @Nullable List<String>> names) {
    return inputs -> {
      ModelSpec model = inputs.model(Port.MODEL);
      return model == null ? null : names.apply(model);
    };
  }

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
    AgeStarts.checkTables(model, inputs.table(STATE.port()), inputs.table(HISTORY.port()) != null);
    INPUTS.check(settings, inputs);
    HISTORY.check(settings, inputs);
    ModelSpec set =
        inputs.table(VALUES.port()) == null
            ? Overrides.foretell(settings, model)
            : Overrides.withOnlyTyped(settings, model);
    if (inputs.table(INPUTS.port()) != null) {
      set = FloodRecord.foretell(set);
    }
    Clock clock = CalendarSettings.clock(settings, model.clock());
    return Specs.NONE.with(Port.MODEL, clock == null ? set : set.withClock(clock));
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Model model = execution.model(Port.MODEL);
    AgeStarts.checkTables(
        ModelSpec.of(model),
        execution.has(STATE.port()) ? execution.table(STATE.port()).spec() : null,
        execution.has(HISTORY.port()));
    Member first = model.typical();
    Set<String> parameters = first.parameters().keySet();
    Set<String> states = new LinkedHashSet<>();
    model.members().forEach(member -> states.addAll(member.states()));

    Map<String, Double> values =
        new HashMap<>(
            VALUES.read(
                settings,
                execution,
                parameters,
                names -> Member.requireParameters(names, parameters, states)));
    Overrides.check(settings, ModelSpec.of(model));
    Set<String> given = new HashSet<>();
    Map<String, Map<String, Double>> starts = new HashMap<>();
    if (execution.has(STATE.port())) {
      StartTable table = new StartTable(settings, execution, model);
      starts.putAll(table.ofAll());
      starts.values().forEach(start -> given.addAll(start.keySet()));
      table.warnOfRestart(first, execution);
    }
    // Set together, because the text must be sound after each change.
    values.putAll(settings.get(Overrides.SET));
    Model set =
        Overrides.apply(
            settings,
            model.map(
                member ->
                    member
                        .withParameters(values)
                        .withStart(starts.getOrDefault(member.name(), Map.of()))));
    given.addAll(Overrides.start(settings, first).keySet());
    Overrides.warnOfLostConsistency(first, given, execution);
    given.addAll(values.keySet());
    Model dated = CalendarSettings.apply(settings, set, execution);
    execution.setModel(Port.MODEL, withSeries(settings, dated, given, execution));
  }

  /**
   * Attaches the tables. What they imply yields to the states and parameters given in this node.
   */
  private static Model withSeries(
      Settings settings, Model model, Set<String> given, Execution execution) {
    Model attached = model;
    for (Series input : INPUTS.read(settings, execution, model.inputs(), model.clock())) {
      attached = FloodRecord.attach(attached, input, given);
    }
    List<Series> histories =
        HISTORY.read(settings, execution, model.typical().states(), model.clock());
    return histories.isEmpty() ? attached : Histories.attach(attached, histories, given, execution);
  }
}
