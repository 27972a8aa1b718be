package org.popdyn.nodes.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.demography.LifeCycle;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.model.StartTable;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Gives a model the start of its projection: from a table, a list or the stable structure. */
final class ProjectionStart {
  static final Setting<OptionalDouble> STABLE =
      Setting.of(
              "stable-total",
              "Total at stable structure",
              new OptionalDecimal(Decimal.POSITIVE, "not used"))
          .onlyFor(model -> model.kind() == ModelKind.MATRIX);

  private final Settings settings;
  private final @Nullable StartTable table;

  ProjectionStart(Settings settings, Execution execution, Model model) {
    this.settings = settings;
    table = execution.has(StartTable.PORT) ? new StartTable(settings, execution, model) : null;
  }

  static void check(Settings settings, ModelKind kind, boolean hasTable) {
    if (settings.get(STABLE).isEmpty()) {
      return;
    }
    BadSettingException.check(STABLE, () -> LifeCycles.requireStages(kind));
    if (hasTable || !settings.get(Overrides.INITIAL).isEmpty()) {
      throw new BadSettingException(
          STABLE,
          (hasTable ? "A table of starting values is" : "Starting values are")
              + " given too. Keep one of the two starts.");
    }
  }

  /**
   * The model of one member or of seasons, with its parameters and start as the node gives them.
   */
  Model apply(Model model, Monitor monitor) {
    model.members().forEach(Member::requireUsable);
    Map<String, Double> read = table == null ? Map.of() : table.of(model.members().get(0));
    if (table != null) {
      table.warnOfRestart(model.members().get(0), monitor);
    }
    Model set = Overrides.apply(settings, model.map(member -> member.withStart(read)));
    if (settings.get(STABLE).isEmpty()) {
      return set;
    }
    Map<String, Double> stable = stable(set, settings.get(STABLE).orElseThrow(), monitor);
    return set.map(member -> member.withStart(stable));
  }

  private static Map<String, Double> stable(Model model, double total, Monitor monitor) {
    LifeCycle cycle = LifeCycles.of(model).get(0);
    if (cycle.problem() != null) {
      throw new BadInputException("The stable structure cannot be found. " + cycle.problem());
    }
    Growth growth = Growth.of(cycle.matrix(), () -> monitor.progress(0));
    double[] shares = growth.stableStage();
    if (shares == null) {
      throw new BadInputException(
          "The model has no stable structure, because "
              + (growth.lambda() > 0
                  ? "separate parts of its life cycle grow equally fast."
                  : "all die out within a few steps.")
              + " Give starting values instead.");
    }
    LifeCycle.Basis basis = cycle.basis();
    if (basis.evaluatedAt() != null || !basis.warnings().isEmpty()) {
      monitor.warn(
          "Not every step is the same matrix, so the structure may not stay as it starts. It is the stable one that Matrix Analysis finds"
              + (basis.evaluatedAt() == null ? "" : " at " + basis.evaluatedAt())
              + ", which leaves out events such as quotas and releases.");
    }
    List<String> stages = cycle.stages();
    Map<String, Double> counts = new HashMap<>();
    for (int i = 0; i < shares.length; i++) {
      counts.put(stages.get(i), total * shares[i]);
    }
    return counts;
  }
}
