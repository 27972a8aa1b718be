package org.popdyn.nodes.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Stage;
import org.popdyn.engine.sweep.Batches;
import org.popdyn.engine.sweep.Inquiry;
import org.popdyn.engine.sweep.Sweep;
import org.popdyn.engine.sweep.flow.FlowJudge;
import org.popdyn.engine.sweep.steps.StepJudge;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.api.Threads;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.cells.RateNode;
import org.popdyn.nodes.measure.Variable;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.ModelWords;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.stability.Subject;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.viability.Scenarios;

/** Parameter Sweep: what a model of any kind does in the long run, at many parameter values. */
public final class SweepNode implements RateNode {
  private static final Definition DEFINITION =
      new Definition(
              "sweep",
              "Parameter Sweep",
              "SweepNodeFactory",
              List.of(Port.MODEL, Scenarios.PORT),
              List.of(SweepTables.REGIMES, SweepTables.ATTRACTOR, SweepTables.TRAJECTORIES),
              SweepSettings.ALL)
          .withTabs(
              Tab.MODEL,
              new Tab(
                  "Attractors and trajectories", "dots|.*-points|from|to|step|times|tolerance"));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    TableSpec table = inputs.table(Scenarios.PORT);
    ModelSpec given = inputs.model(Port.MODEL);
    SweepSettings.check(settings, table != null || given == null);
    if (given == null) {
      return Specs.NONE;
    }
    Subject.checkMember(settings, given);
    Optional<List<String>> headings =
        table == null ? Optional.of(List.of()) : Scenarios.headings(table, ModelWords.of(given));
    if (given.states() == null || given.inputs() == null) {
      return Specs.NONE;
    }
    List<String> names = new ArrayList<>(SweepSettings.varied(settings).keySet());
    headings.ifPresent(names::addAll);
    List<Varied> varied = Study.varied(settings, given, names);
    ModelSpec model = CellParameters.foretell(given, Study.rates(settings, varied));
    if (model == null) {
      return Specs.NONE;
    }
    Overrides.check(settings, model);
    Quantity quantity = Quantity.of(settings, model);
    Variable.check(SweepSettings.QUANTITY, quantity.text(), model);
    if (headings.isEmpty()) {
      return Specs.NONE;
    }
    SweepTables tables =
        new SweepTables(
            table != null || !settings.get(SweepSettings.HYPERCUBE).isEmpty(),
            varied.stream().map(Varied::parameter).toList());
    return Specs.NONE
        .with(SweepTables.REGIMES, tables.regimes())
        .with(SweepTables.ATTRACTOR, tables.attractor(quantity))
        .with(SweepTables.TRAJECTORIES, tables.trajectories(model));
  }

  @Override
  public void run(Settings settings, Execution execution) {
    SweepSettings.check(settings, execution.has(Scenarios.PORT));
    Study study = new Study(settings, execution);
    SweepTables tables = new SweepTables(study.isLabelled(), study.names());
    TableSpec attractor = tables.attractor(study.quantity);
    TableSpec trajectory = tables.trajectories(study.spec);
    boolean labels = execution.wants(SweepTables.REGIMES);
    int dots =
        fills(SweepTables.ATTRACTOR, SweepSettings.ATTRACTOR_POINTS, study, settings, execution)
            ? settings.get(SweepSettings.DOTS)
            : 0;
    Limits.checkOutputCells(
        (double) dots * study.size,
        attractor.size(),
        "Choose fewer points or values (dots), or use shards.");
    Trajectories trajectories =
        fills(SweepTables.TRAJECTORIES, SweepSettings.TRAJECTORY_POINTS, study, settings, execution)
            ? new Trajectories(study, settings, trajectory.size())
            : null;
    study.own.warnings().forEach(execution::warn);
    int threads = Threads.of(settings, execution);
    RowSink regimes = execution.openTable(SweepTables.REGIMES, tables.regimes());
    RowSink samples = execution.openTable(SweepTables.ATTRACTOR, attractor);
    RowSink runs = execution.openTable(SweepTables.TRAJECTORIES, trajectory);
    double share = trajectories == null ? 1 : labels ? 0.8 : 0;
    if (labels || dots > 0) {
      Count count = new Count(study);
      Sweep.run(
          study,
          study.first,
          study.size,
          batches(study, settings, dots, execution),
          threads,
          (point, values, fate) -> {
            count.add(point, values, fate);
            if (labels) {
              SweepTables.writeRegime(regimes, study, point, values, fate);
            }
            SweepTables.writeAttractor(samples, study, point, values, fate);
          },
          new Stage(execution, 0, share));
      count.finish(execution);
      if (dots > 0 && (!labels || study.names().size() == 1)) {
        count.warnOfGaps(execution);
      }
    }
    if (trajectories != null) {
      trajectories.write(runs, threads, new Stage(execution, share, 1));
    }
  }

  /**
   * A host that takes every table would otherwise get hundreds of rows for each point of a map. It
   * is warned only where the table is the usual one for such a sweep.
   */
  private static boolean fills(
      Port port, Setting<Integer> most, Study study, Settings settings, Execution execution) {
    boolean tooMany = execution.wants(SweepTables.REGIMES) && study.count() > settings.get(most);
    boolean usual =
        port.equals(SweepTables.ATTRACTOR)
            ? study.names().size() == 1
            : execution.has(Scenarios.PORT);
    if (execution.wants(port) && tooMany && usual && settings.get(most) > 0) {
      execution.warn(
          "The table '%s' is left empty, as the sweep has more than %d points. To have it, raise '%s'."
              .formatted(port.key(), settings.get(most), most.label()));
    }
    return execution.wants(port) && !tooMany;
  }

  private static Batches batches(Study study, Settings settings, int dots, Monitor monitor) {
    OptionalDouble period = settings.get(SweepSettings.PERIOD);
    double patience =
        settings
            .get(SweepSettings.PATIENCE)
            .orElse(
                study.own.kind().movesInSteps() ? StepJudge.patience(study.own, study.count()) : 1);
    Inquiry inquiry = new Inquiry(study.column, dots, patience, period.orElse(Double.NaN));
    if (!study.own.kind().movesInSteps()) {
      return Batches.of(study.variants, study.names(), new FlowJudge(study.own, inquiry));
    }
    if (period.isPresent()) {
      monitor.warn(
          "The period of the forcing is not used: a model that moves in steps shows it in its text.");
    }
    return new StepJudge(study.variants, study.names(), inquiry, monitor);
  }
}
