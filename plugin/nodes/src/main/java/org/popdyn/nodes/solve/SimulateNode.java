package org.popdyn.nodes.solve;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.delay.DelaySolver;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** ODE/DDE Simulation: differential equations over time. */
public final class SimulateNode implements Node {
  private static final Setting<Double> TOLERANCE =
      Setting.of("tolerance", "Tolerance", new Decimal(1e-14, 1e-2), 1e-8).asAdvanced();

  private static final Definition DEFINITION =
      new Definition(
          "simulate",
          "ODE/DDE Simulation",
          "SimulateNodeFactory",
          List.of(Port.MODEL),
          List.of(TrajectoryTable.PORT),
          List.of(
              TimeSettings.FROM,
              TimeSettings.TO,
              TimeSettings.STEP,
              TimeSettings.TIMES,
              Overrides.INITIAL,
              Overrides.SET,
              TOLERANCE));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    ModelSpec model = inputs.model(Port.MODEL);
    if (model == null) {
      return Specs.NONE;
    }
    requireEquations(model);
    Overrides.check(settings, model);
    TimeSettings.check(settings, model.clock(), TrajectoryTable.width(model));
    return TrajectoryTable.foretell(model);
  }

  @Override
  public void run(Settings settings, Execution execution) {
    ModelSpec spec = ModelSpec.of(execution.model(Port.MODEL));
    requireEquations(spec);
    Model model = Overrides.apply(settings, execution.model(Port.MODEL), execution);
    Equations equations = model.equations();
    double start = Start.timeOf(equations);
    OutputTimes times =
        TimeSettings.times(settings, start, model.clock(), TrajectoryTable.width(spec));
    IdleSeries.warn(model, start, times.last(), execution);
    DelaySolver.solve(
        equations,
        times,
        settings.get(TOLERANCE),
        TrajectoryTable.open(model, execution),
        execution);
  }

  private static void requireEquations(ModelSpec model) {
    if (model.kind() == ModelKind.AGE) {
      throw new BadInputException(
          "The model has continuous age. Use Age-Structured Solver (solve-age).");
    }
    if (model.kind() != ModelKind.DIFFERENTIAL) {
      throw new BadInputException(
          "The model is "
              + model.kind().phrase()
              + ", which moves in whole steps. Use Matrix Projection (project).");
    }
    requireOne(model);
  }

  static void requireOne(ModelSpec model) {
    List<String> members = model.members();
    if (members != null && members.size() > 1) {
      throw new BadInputException(
          "The input holds " + members.size() + " models, and a simulation takes one.");
    }
  }
}
