package org.popdyn.nodes.targets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.cells.RateNode;
import org.popdyn.nodes.measure.MeasureSettings;
import org.popdyn.nodes.measure.Question;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.stability.Subject;

/**
 * Solve for Target: the value of one parameter at which a quantity of any model takes a given
 * value.
 */
public final class SolveTargetNode implements RateNode {
  private static final Definition DEFINITION =
      new Definition(
              "solve-target",
              "Solve for Target",
              "SolveTargetNodeFactory",
              List.of(Port.MODEL),
              List.of(TargetTables.SOLUTIONS, Port.MODEL, TargetTables.CURVE, TargetTables.DRAWS),
              Stream.of(MeasureSettings.FIRST, TargetSettings.ALL, MeasureSettings.LAST)
                  .flatMap(List::stream)
                  .toList())
          .withTabs(Tab.MODEL);

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public boolean takesPlainRates() {
    return true;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    TargetSettings.checkRange(settings);
    ModelSpec model = inputs.model(Port.MODEL);
    if (model == null) {
      return Specs.NONE;
    }
    MeasureSettings.check(settings, model);
    TargetSettings.target(settings, model.kind());
    String named = settings.get(TargetSettings.PARAMETER);
    List<String> names = named.isEmpty() ? List.of() : List.of(named);
    MeasureSettings.checkParameters(TargetSettings.PARAMETER, names, model);
    if (model.names() != null) {
      TargetSettings.parameter(settings, model.parameters().keySet());
    }
    Specs tables =
        Specs.NONE
            .with(TargetTables.SOLUTIONS, TargetTables.SOLUTIONS_SPEC)
            .with(TargetTables.CURVE, TargetTables.CURVE_SPEC)
            .with(TargetTables.DRAWS, TargetTables.DRAWS_SPEC);
    List<String> rates = Question.withSet(names, settings);
    boolean open =
        CellParameters.mayBeNumeric(model)
            ? named.isEmpty()
            : MeasureSettings.namesRates(rates, model);
    ModelSpec solved =
        open || !settings.get(Subject.MATRIX).isEmpty()
            ? null
            : CellParameters.foretell(model, rates);
    if (solved == null) {
      return tables;
    }
    // Any parameter may be defined by the solved one.
    Map<String, Double> unknown = new LinkedHashMap<>(solved.parameters());
    unknown.replaceAll((name, value) -> Double.NaN);
    return tables.with(Port.MODEL, solved.withParameters(unknown));
  }

  @Override
  public void run(Settings settings, Execution execution) {
    new TargetRun(settings, execution).run();
  }
}
