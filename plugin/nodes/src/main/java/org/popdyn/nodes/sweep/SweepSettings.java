package org.popdyn.nodes.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.popdyn.engine.sweep.Axis;
import org.popdyn.engine.sweep.Hypercube;
import org.popdyn.engine.sweep.Interval;
import org.popdyn.engine.sweep.Points;
import org.popdyn.nodes.api.Shards;
import org.popdyn.nodes.api.Threads;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.setting.AxisRange;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.NameList;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;
import org.popdyn.nodes.setting.WholeNumber;
import org.popdyn.nodes.solve.TimeSettings;
import org.popdyn.nodes.stability.Subject;

/** The settings of Parameter Sweep. */
final class SweepSettings {
  static final Setting<Optional<AxisRange.Value>> X =
      Setting.of("x", "First axis", new AxisRange(Varied::offered, "name=from:to:count"));

  static final Setting<Optional<AxisRange.Value>> Y =
      Setting.of("y", "Second axis", new AxisRange(Varied::offered, "name=from:to:count"));

  static final Setting<String> QUANTITY =
      Setting.of("quantity", "Quantity", new Text("the total; or a name or an expression"))
          .offering(Picks.VARIABLE);

  static final Setting<List<String>> HYPERCUBE =
      Setting.of(
              "hypercube", "Latin hypercube", new NameList("none; or as in: r=1:3, K=50:500:log"))
          .offering(Picks.several(Varied::ranges));

  static final Setting<Integer> SAMPLES =
      Setting.of("samples", "Points of the hypercube", new WholeNumber(1, Points.MOST), 100)
          .when(settings -> !settings.get(HYPERCUBE).isEmpty());

  static final Setting<Integer> SEED =
      Setting.of("seed", "Random seed", new WholeNumber(0, Integer.MAX_VALUE), 1)
          .when(settings -> !settings.get(HYPERCUBE).isEmpty())
          .asAdvanced();

  static final Setting<OptionalDouble> PATIENCE =
      Setting.of(
              "patience",
              "Patience",
              new OptionalDecimal(new Decimal(0.1, 1000), "1, or more for a small sweep in steps"))
          .asAdvanced();

  static final Setting<OptionalDouble> PERIOD =
      Setting.of(
              "period",
              "Period of the forcing",
              new OptionalDecimal(Decimal.POSITIVE, "read from the model"))
          .asAdvanced();

  static final Setting<Integer> DOTS =
      Setting.of("dots", "Attractor values a point", new WholeNumber(1, 10_000), 100).asAdvanced();

  static final Setting<Integer> ATTRACTOR_POINTS = most("attractor", "attractors", 5000);
  static final Setting<Integer> TRAJECTORY_POINTS = most("trajectory", "trajectories", 200);

  static final Setting<Double> TOLERANCE =
      Setting.of("tolerance", "Output tolerance", new Decimal(1e-14, 1e-2), 1e-8).asAdvanced();

  static final Setting<String> SHARD = Shards.setting("points");

  static final List<Setting<?>> ALL =
      Stream.of(
              List.<Setting<?>>of(
                  X, Y, QUANTITY, HYPERCUBE, SAMPLES, Overrides.SET, Overrides.INITIAL),
              List.<Setting<?>>of(
                  Subject.MATRIX,
                  SEED,
                  PATIENCE,
                  PERIOD,
                  DOTS,
                  ATTRACTOR_POINTS,
                  TRAJECTORY_POINTS),
              TimeSettings.ALL.stream().<Setting<?>>map(Setting::asAdvanced).toList(),
              List.<Setting<?>>of(TOLERANCE, SHARD, Threads.SETTING))
          .flatMap(List::stream)
          .toList();

  private SweepSettings() {}

  private static Setting<Integer> most(String key, String table, int points) {
    return Setting.of(
            key + "-points", "Most points with " + table, new WholeNumber(0, Points.MOST), points)
        .asAdvanced();
  }

  static List<Interval> hypercube(Settings settings) {
    return BadSettingException.blame(
        HYPERCUBE, () -> settings.get(HYPERCUBE).stream().map(AxisRange::interval).toList());
  }

  /** The names that the settings vary, each with its setting, in the order of their columns. */
  static Map<String, Setting<?>> varied(Settings settings) {
    Map<String, Setting<?>> varied = new LinkedHashMap<>();
    BiConsumer<Interval, Setting<?>> add =
        (interval, setting) -> {
          if (varied.put(interval.name(), setting) != null) {
            throw new BadSettingException(setting, Varied.twice(interval.name()));
          }
        };
    settings.get(X).ifPresent(axis -> add.accept(axis.interval(), X));
    settings.get(Y).ifPresent(axis -> add.accept(axis.interval(), Y));
    hypercube(settings).forEach(interval -> add.accept(interval, HYPERCUBE));
    return varied;
  }

  /** The points of the settings, which are to be combined. */
  static List<Points> parts(Settings settings) {
    List<Points> parts = new ArrayList<>();
    Stream.of(X, Y)
        .flatMap(axis -> settings.get(axis).stream())
        .forEach(axis -> parts.add(new Axis(axis.interval(), axis.count())));
    List<Interval> intervals = hypercube(settings);
    if (!intervals.isEmpty()) {
      parts.add(new Hypercube(intervals, settings.get(SAMPLES), settings.get(SEED)));
    }
    return parts;
  }

  /** Refuses what is wrong whatever the model is. */
  static void check(Settings settings, boolean hasScenarios) {
    if (varied(settings).isEmpty() && !hasScenarios) {
      throw new BadSettingException(
          X,
          "Say what to vary: a name with its range and number of values, such as r=1.5:3:16. A Latin hypercube or a table of scenarios will do too.");
    }
    double count = settings.get(HYPERCUBE).isEmpty() ? 1 : settings.get(SAMPLES);
    for (Setting<Optional<AxisRange.Value>> axis : List.of(X, Y)) {
      count *= settings.get(axis).map(AxisRange.Value::count).orElse(1);
    }
    Points.checkCount(count);
    Shards.of(SHARD, settings);
  }
}
