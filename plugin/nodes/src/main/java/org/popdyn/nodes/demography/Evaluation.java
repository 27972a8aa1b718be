package org.popdyn.nodes.demography;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.demography.LifeCycle;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.StateValues;
import org.popdyn.nodes.time.Moment;

/** The settings that say where a node takes rates that depend on the density or the time. */
public final class Evaluation {
  public static final Setting<StateValues.Start> AT =
      Setting.of(
              "at",
              "Counts to evaluate at",
              new StateValues(
                  "zero density; or numbers in order, or stage=count",
                  "Only for rates that depend on the density. An empty cell counts as 0."))
          .asAdvanced();
  public static final Setting<Optional<Moment>> TIME =
      Setting.of("time", "Time to evaluate at", new OptionalMoment("the start")).asAdvanced();

  private Evaluation() {}

  /** Refuses a model without a matrix, and settings that do not fit it. */
  public static void check(Settings settings, ModelSpec model) {
    LifeCycles.requireStages(model.kind());
    Overrides.check(settings, model);
    time(settings, model.clock());
    List<String> stages = RunningTotals.populations(model);
    if (stages != null) {
      counts(settings, stages);
    }
  }

  /** Refuses a name in a setting that is not among those known, if they are. */
  public static void requireAmong(
      Setting<String> setting, Settings settings, @Nullable List<String> known, String what) {
    String name = settings.get(setting);
    if (known != null && !name.isEmpty()) {
      BadSettingException.check(setting, () -> Names.require(what, name, known));
    }
  }

  /** The life cycles of a model under these settings. Refuses a model that has no usable one. */
  public static List<LifeCycle> lifeCycles(Settings settings, Model model) {
    Point point = point(settings, model);
    List<LifeCycle> cycles = LifeCycles.of(Overrides.applyToEach(settings, model), point);
    if (cycles.stream().allMatch(cycle -> cycle.problem() != null)) {
      LifeCycle first = cycles.get(0);
      String prefix = cycles.size() == 1 ? "" : "Matrix " + Names.quote(first.name()) + ": ";
      throw new BadInputException(prefix + first.problem());
    }
    return cycles;
  }

  /** Where these settings evaluate the rates of a model with stages. */
  public static Point point(Settings settings, Model model) {
    ModelSpec spec = ModelSpec.of(model);
    check(settings, spec);
    List<String> stages = RunningTotals.populations(spec);
    if (stages == null && !settings.get(AT).isEmpty()) {
      throw new BadSettingException(AT, "The matrices have different stages. Leave this empty.");
    }
    return new Point(
        stages == null ? Map.of() : counts(settings, stages), time(settings, model.clock()));
  }

  private static Map<String, Double> counts(Settings settings, List<String> stages) {
    return BadSettingException.blame(AT, () -> requireCounts(settings.get(AT).of(stages)));
  }

  private static Map<String, Double> requireCounts(Map<String, Double> counts) {
    counts.forEach(
        (stage, count) -> {
          if (count < 0) {
            throw new BadInputException(
                Names.quote(stage)
                    + " is given as "
                    + Numbers.brief(count)
                    + ", but a count cannot be negative.");
          }
        });
    return counts;
  }

  private static OptionalDouble time(Settings settings, @Nullable Clock clock) {
    return BadSettingException.blame(
        TIME, () -> settings.get(TIME).stream().mapToDouble(given -> given.on(clock)).findFirst());
  }
}
