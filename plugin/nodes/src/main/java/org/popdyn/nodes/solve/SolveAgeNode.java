package org.popdyn.nodes.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.age.AgeSolver;
import org.popdyn.engine.age.DensitySink;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.engine.trajectory.TrajectorySink;
import org.popdyn.nodes.age.DemographyTables;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/** Age-Structured Solver: populations with continuous age over time. */
public final class SolveAgeNode implements Node {
  private static final Port DENSITY = Port.table("density");
  private static final List<String> AGE = List.of("age");

  private static final Setting<Double> TOLERANCE =
      Setting.of("tolerance", "Tolerance", new Decimal(1e-14, 1e-2), 1e-6).asAdvanced();

  private static final Definition DEFINITION =
      new Definition(
              "solve-age",
              "Age-Structured Solver",
              "SolveAgeNodeFactory",
              List.of(Port.MODEL),
              List.of(
                  TrajectoryTable.PORT,
                  DENSITY,
                  DemographyTables.DEMOGRAPHY,
                  DemographyTables.AGES),
              Stream.<Setting<?>>concat(
                      Stream.of(
                          TimeSettings.FROM,
                          TimeSettings.TO,
                          TimeSettings.STEP,
                          TimeSettings.TIMES,
                          AgeSettings.OLDEST,
                          AgeSettings.STEP,
                          AgeSettings.AGES,
                          Overrides.SET,
                          Overrides.INITIAL,
                          TOLERANCE),
                      DemographyTables.SETTINGS.stream())
                  .toList())
          .withTabs(Tab.MODEL);

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    AgeSettings.check(settings);
    ModelSpec model = inputs.model(Port.MODEL);
    if (model == null) {
      return Specs.NONE;
    }
    requireAges(model);
    Overrides.check(settings, model);
    TimeSettings.check(settings, model.clock(), TrajectoryTable.width(model) + 1);
    List<String> states = model.states();
    Specs known =
        states == null
            ? Specs.NONE
            : Specs.NONE
                .with(TrajectoryTable.PORT, trajectorySpec(states, model))
                .with(DENSITY, densitySpec(model));
    return DemographyTables.foretell(settings, model, known);
  }

  @Override
  public void run(Settings settings, Execution execution) {
    AgeSettings.check(settings);
    requireAges(ModelSpec.of(execution.model(Port.MODEL)));
    Model model = Overrides.apply(settings, execution.model(Port.MODEL), execution);
    ModelSpec spec = ModelSpec.of(model);
    Equations equations = model.equations();
    double start = Start.timeOf(equations);
    OutputTimes times =
        TimeSettings.times(settings, start, model.clock(), TrajectoryTable.width(spec) + 1);
    IdleSeries.warn(model, start, times.last(), execution);
    AgeSolver solver = new AgeSolver(equations, times, execution);
    boolean dense = execution.wants(DENSITY);
    double[] ages =
        dense || execution.wants(DemographyTables.AGES)
            ? AgeSettings.ages(settings, solver)
            : new double[0];
    AgeSettings.checkSize(dense ? times.count() : 0, ages.length, densitySpec(spec).size());
    DemographyTables.write(settings, model, population -> ages, execution);
    AgeSolver.Sink trajectory = openTrajectory(equations.stateNames(), spec, execution);
    DensitySink densities = openDensity(spec, execution);
    if (dense || execution.wants(TrajectoryTable.PORT)) {
      AgeSolver.Report report =
          solver.solve(
              settings.get(TOLERANCE), trajectory, dense ? ages : new double[0], densities);
      execution.publish(AgeStructure.ERROR_COLUMN, report.error());
    }
  }

  private static TableSpec trajectorySpec(List<String> states, ModelSpec model) {
    List<String> outputs =
        Stream.concat(model.outputs().stream(), Stream.of(AgeStructure.ERROR_COLUMN)).toList();
    return TrajectoryTable.spec(states, outputs, model.clock());
  }

  private static TableSpec densitySpec(ModelSpec model) {
    return TrajectoryTable.spec(AGE, model.populations(), model.clock());
  }

  private static AgeSolver.Sink openTrajectory(
      List<String> states, ModelSpec model, Execution execution) {
    Clock clock = model.clock();
    TrajectorySink rows =
        TrajectoryTable.writer(
            execution.openTable(TrajectoryTable.PORT, trajectorySpec(states, model)), clock);
    return (time, values, outputs, error) -> {
      double[] all = Arrays.copyOf(outputs, outputs.length + 1);
      all[outputs.length] = error;
      rows.accept(time, values, all);
    };
  }

  private static DensitySink openDensity(ModelSpec model, Execution execution) {
    TrajectorySink rows =
        TrajectoryTable.writer(execution.openTable(DENSITY, densitySpec(model)), model.clock());
    return (time, age, densities) -> rows.accept(time, new double[] {age}, densities);
  }

  private static void requireAges(ModelSpec model) {
    if (model.kind() != ModelKind.AGE) {
      throw new BadInputException(
          "The model is "
              + model.kind().phrase()
              + ", which has no continuous age. Use "
              + (model.kind().movesInSteps()
                  ? "Matrix Projection (project)."
                  : "ODE/DDE Simulation (simulate)."));
    }
    SimulateNode.requireOne(model);
  }
}
