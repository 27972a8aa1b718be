package org.popdyn.nodes.viability;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.viability.Design;
import org.popdyn.engine.viability.Shard;
import org.popdyn.engine.viability.Viability;
import org.popdyn.nodes.api.Shards;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.ModelNames;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Percentages;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.WholeNumber;

/** The settings that say how many runs are made, how long, and what is reported of them. */
final class RunSettings {
  static final Setting<Integer> STEPS =
      Setting.of("steps", "Steps", new WholeNumber(1, Viability.MOST_CENSUSES - 1), 50);
  static final Setting<Integer> RUNS =
      Setting.of("runs", "Runs", new WholeNumber(1, 1_000_000_000), 1000);
  static final Setting<Double> THRESHOLD =
      Setting.of("threshold", "Quasi-extinction threshold", Decimal.NOT_NEGATIVE, 1.0);
  static final Setting<List<String>> COUNT =
      Setting.of(
          "count",
          "Stages to count",
          new ModelNames(RunSettings::countable, "stage, state or output", "the total"));
  static final Setting<Integer> SEED =
      Setting.of("seed", "Random seed", new WholeNumber(0, Integer.MAX_VALUE), 1).asAdvanced();
  static final Setting<OptionalDouble> STEP =
      Setting.of(
              "step",
              "Length of a step",
              new OptionalDecimal(Decimal.POSITIVE, "a year, in continuous time"))
          .asAdvanced();
  static final Setting<OptionalDouble> YEAR =
      Setting.of(
              "year",
              "Length of a year",
              new OptionalDecimal(Decimal.POSITIVE, "by the calendar, or 1"))
          .asAdvanced();
  static final Percentages QUANTILES = new Percentages(0, 100);
  static final Setting<OptionalDouble> GROWTH_RUNS =
      Setting.of(
              "growth-runs",
              "Long runs for lambda",
              new OptionalDecimal(new Decimal(0, 1e8), "as many steps as the runs"))
          .asAdvanced();
  static final Setting<Double> TOLERANCE =
      Setting.of("tolerance", "Tolerance", new Decimal(1e-12, 1e-2), 1e-4).asAdvanced();
  static final Setting<String> SHARD = Shards.setting("runs");

  private RunSettings() {}

  static Design design(Settings settings, ModelSpec model, Monitor monitor) {
    Percentages.warnOfShares(settings, monitor);
    OptionalDouble growthRuns = settings.get(GROWTH_RUNS);
    return new Design(
        settings.get(RUNS),
        settings.get(STEPS),
        settings.get(SEED),
        settings.get(STEP),
        settings.get(YEAR),
        settings.get(COUNT).isEmpty() ? everyone(model, monitor) : chosen(settings, model, monitor),
        settings.get(THRESHOLD),
        settings.get(TOLERANCE),
        growthRuns.isPresent()
            ? OptionalInt.of((int) Math.ceil(growthRuns.getAsDouble()))
            : OptionalInt.empty());
  }

  /** Checks what can be checked from the model's spec. */
  static void check(Settings settings, ModelSpec model) {
    List<String> known = countable(model);
    List<String> counted = settings.get(COUNT);
    if (known != null) {
      BadSettingException.check(
          COUNT,
          () -> counted.forEach(name -> Names.require("stage, state or output", name, known)));
    }
    if (counted.size() > 1 && counted.containsAll(MatrixMember.OUTPUTS)) {
      throw new BadSettingException(
          COUNT, "'total' would count the others a second time. Give it alone, or leave it out.");
    }
    QUANTILES.of(settings);
    shard(settings);
  }

  private static @Nullable List<String> countable(ModelSpec model) {
    List<String> states = model.states();
    return states == null
        ? null
        : Stream.of(model.populations(), states, model.outputs()).flatMap(List::stream).toList();
  }

  /** The populations, or else the states, without any running totals. */
  static List<String> populations(ModelSpec model) {
    return model.populations().isEmpty()
        ? requireNonNullElse(RunningTotals.populations(model), List.of())
        : model.populations();
  }

  static Shard shard(Settings settings) {
    Shard shard = Shards.of(SHARD, settings);
    if (shard.count() > settings.get(RUNS)) {
      throw new BadSettingException(
          SHARD, "There are more shards than runs. The runs are those of all shards together.");
    }
    return shard;
  }

  private static List<String> chosen(Settings settings, ModelSpec model, Monitor monitor) {
    List<String> counted = settings.get(COUNT);
    Collection<String> totals = RunningTotals.of(model).values();
    List<String> tallies =
        counted.stream()
            .filter(name -> totals.contains(name) || model.tallies().contains(name))
            .toList();
    if (!tallies.isEmpty() && tallies.size() < counted.size()) {
      monitor.warn(
          "The abundance includes "
              + Names.list(tallies)
              + ". A running total is no part of the population, so the risk comes out too low. Leave it out of the stages to count.");
    }
    return counted;
  }

  private static List<String> everyone(ModelSpec model, Monitor monitor) {
    List<String> all = populations(model);
    boolean total = model.outputs().containsAll(MatrixMember.OUTPUTS);
    if (all.size() > 1 && (!total || model.kind() == ModelKind.MAP)) {
      monitor.warn(
          "The abundance is "
              + (total ? "the output 'total'" : "the sum of " + Names.list(all))
              + ". If the model has several species, or states that are no numbers of individuals, choose the stages to count.");
    }
    return total ? MatrixMember.OUTPUTS : all;
  }
}
