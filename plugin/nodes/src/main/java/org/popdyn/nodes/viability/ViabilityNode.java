package org.popdyn.nodes.viability;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.engine.viability.Shard;
import org.popdyn.engine.viability.Viability;
import org.popdyn.engine.viability.tally.Tally;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.api.Threads;
import org.popdyn.nodes.cells.RateNode;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.model.StartTable;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Percentages;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.solve.IdleSeries;
import org.popdyn.nodes.table.RowSink;

/** Viability Analysis: the risk of extinction from many random projections of any model. */
public final class ViabilityNode implements RateNode {
  private static final Definition DEFINITION =
      new Definition(
              "viability",
              "Viability Analysis",
              "ViabilityNodeFactory",
              List.of(
                  Port.MODEL,
                  StartTable.PORT,
                  Environments.PORT,
                  Noises.PORT,
                  Catastrophes.PORT,
                  Scenarios.PORT,
                  Parts.INPUT),
              List.of(
                  Results.RISK,
                  Results.SUMMARY,
                  Results.DIFFERENCES,
                  Results.ELASTICITIES,
                  Results.PARAMETERS,
                  Parts.OUTPUT),
              Stream.<Setting<?>>concat(
                      Stream.of(
                          RunSettings.STEPS,
                          RunSettings.RUNS,
                          RunSettings.THRESHOLD,
                          RunSettings.COUNT,
                          Overrides.INITIAL,
                          Overrides.SET,
                          Environments.MATRICES,
                          Environments.WEIGHTS,
                          Noises.BETA,
                          Noises.LOGNORMAL,
                          Noises.NORMAL,
                          Noises.CORRELATIONS,
                          Noises.AUTOCORRELATIONS,
                          Catastrophes.CHANCE,
                          Catastrophes.EFFECT,
                          Study.RESAMPLE,
                          Study.DEMOGRAPHIC,
                          Study.UNCERTAIN,
                          FitScatter.SETTING,
                          RunSettings.SEED,
                          Scenarios.BASELINE,
                          Environments.FIRST,
                          RunSettings.STEP,
                          RunSettings.YEAR,
                          Percentages.SETTING,
                          RunSettings.GROWTH_RUNS,
                          RunSettings.TOLERANCE,
                          RunSettings.SHARD,
                          Threads.SETTING),
                      StartTable.SETTINGS.stream())
                  .toList())
          .withTabs(
              new Tab(
                  "Good and bad years",
                  "matrices|weights|first-matrix|beta|lognormal|normal|.*correlations|resample"),
              new Tab("Catastrophes", "catastrophe-.*|year"),
              new Tab("Parameters", "set|uncertainty|fit-scatter"));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    StartTable.check(settings, inputs.table(StartTable.PORT));
    ModelSpec model = inputs.model(Port.MODEL);
    if (model == null) {
      return Specs.NONE;
    }
    Study.check(settings, model);
    return Results.specs(settings, inputs.table(Scenarios.PORT) != null, model.clock() != null);
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Shard shard = RunSettings.shard(settings);
    if (execution.has(Parts.INPUT) && !shard.equals(Shard.WHOLE)) {
      throw new BadSettingException(
          RunSettings.SHARD,
          "Parts are given, so nothing is run. To merge them, leave the shard empty.");
    }
    Study study = Study.of(settings, execution);
    Specs specs = Results.specs(settings, study.hasScenarios(), study.model().clock() != null);
    Limits.checkOutputCells(
        (study.design().steps() + 1.0) * study.scenarios().size(),
        requireNonNull(specs.table(Results.RISK)).size(),
        "Take fewer steps or quantiles.");
    Viability viability =
        new Viability(
            study.model(),
            study.randomness(),
            study.scenarios(),
            study.baseline(),
            study.design(),
            execution);
    warnOfIdleSeries(study, viability, execution);
    List<Tally> tallies;
    if (execution.has(Parts.INPUT)) {
      tallies = viability.emptyTallies();
      new Parts(study).merge(tallies, execution);
    } else {
      tallies = viability.run(shard, wanted(execution), Threads.of(settings, execution), execution);
    }
    warnIfDoomed(study, tallies.get(study.baseline()), execution);
    Results results = new Results(study, viability, tallies, execution);
    BiConsumer<Port, Consumer<RowSink>> fill =
        (port, writer) -> {
          RowSink rows = execution.openTable(port, requireNonNull(specs.table(port)));
          if (execution.wants(port)) {
            writer.accept(rows);
          }
        };
    fill.accept(Results.RISK, rows -> results.risk(rows, RunSettings.QUANTILES.of(settings)));
    fill.accept(Results.SUMMARY, results::summary);
    fill.accept(Results.DIFFERENCES, results::differences);
    fill.accept(Results.ELASTICITIES, results::elasticities);
    fill.accept(Results.PARAMETERS, results::parameters);
    fill.accept(Parts.OUTPUT, rows -> new Parts(study).write(tallies, shard, rows));
    if (Stream.of(Results.SUMMARY, Results.ELASTICITIES, Results.PARAMETERS)
        .anyMatch(execution::wants)) {
      // The summary has the reason for a missing rate, but an empty table has no place for it.
      results.warnOfGrowth(!execution.wants(Results.SUMMARY));
    }
  }

  private static Set<Viability.Want> wanted(Execution execution) {
    Set<Viability.Want> wanted = EnumSet.noneOf(Viability.Want.class);
    if (Stream.of(Results.RISK, Results.SUMMARY, Results.DIFFERENCES, Parts.OUTPUT)
        .anyMatch(execution::wants)) {
      wanted.add(Viability.Want.RISK);
    }
    if (execution.wants(Results.SUMMARY)) {
      wanted.add(Viability.Want.GROWTH);
    }
    if (execution.wants(Results.ELASTICITIES) || execution.wants(Parts.OUTPUT)) {
      wanted.add(Viability.Want.ELASTICITIES);
    }
    if (execution.wants(Results.PARAMETERS) || execution.wants(Parts.OUTPUT)) {
      wanted.add(Viability.Want.PARAMETERS);
    }
    return wanted;
  }

  private static void warnOfIdleSeries(Study study, Viability viability, Monitor monitor) {
    Model model = study.model();
    List<Series> read =
        model.series().stream()
            .filter(each -> !study.randomness().resampled().contains(each.name()))
            .toList();
    IdleSeries.warn(
        new Model(model.role(), model.members(), read, model.clock()),
        viability.time(0),
        viability.time(study.design().steps()),
        monitor);
  }

  private static void warnIfDoomed(Study study, Tally tally, Monitor monitor) {
    if (tally.stepOfExtinction(100).equals(OptionalInt.of(0)) && tally.runs() > 0) {
      monitor.warn(
          "The abundance starts at %s, so every run is extinct at once. Lower the threshold of %s, or check the start and the stages to count."
              .formatted(
                  Numbers.brief(tally.at(0).mean()), Numbers.brief(study.design().threshold())));
    }
  }
}
