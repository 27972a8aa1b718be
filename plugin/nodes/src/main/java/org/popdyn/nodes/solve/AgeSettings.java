package org.popdyn.nodes.solve;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.age.AgeSolver;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.NumberList;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** The settings that say at which ages a table by age has rows. */
final class AgeSettings {
  static final Setting<List<Double>> AGES =
      Setting.of("ages", "Output ages", new NumberList("or list them: 0, 1, 5, 10"));
  static final Setting<OptionalDouble> OLDEST =
      gridSetting("oldest", "Last output age", "the oldest that matters");
  static final Setting<OptionalDouble> STEP =
      gridSetting("age-step", "Age interval", "chosen for a smooth plot");

  private static final double MOST_DEFAULT_INTERVALS = 200;
  private static final double MOST_AGES = 1e6;
  private static final String ADVICE = "Choose a longer age interval, or list the ages.";

  private AgeSettings() {}

  private static Setting<OptionalDouble> gridSetting(String key, String label, String hint) {
    return Setting.of(key, label, new OptionalDecimal(Decimal.POSITIVE, hint))
        .when(settings -> settings.get(AGES).isEmpty());
  }

  static void check(Settings settings) {
    for (double age : settings.get(AGES)) {
      if (age < 0) {
        throw new BadSettingException(AGES, "An age is 0 or more, not " + Numbers.brief(age) + ".");
      }
    }
  }

  /** The ages, in rising order. */
  static double[] ages(Settings settings, AgeSolver solver) {
    if (!settings.get(AGES).isEmpty()) {
      return settings.get(AGES).stream()
          .mapToDouble(age -> age + 0.0)
          .sorted()
          .distinct()
          .toArray();
    }
    OptionalDouble given = settings.get(OLDEST);
    double to = given.orElseGet(solver::oldestAge);
    double step =
        settings
            .get(STEP)
            .orElse(Numbers.roundStep(to / MOST_DEFAULT_INTERVALS * (1 - 1e-9)).doubleValue());
    if (to / step > MOST_AGES) {
      throw new BadSettingException(
          STEP, "There would be over a million ages, which is the limit. " + ADVICE);
    }
    if (given.isEmpty() && Double.isInfinite(solver.lastAge())) {
      to = TimeSettings.grid(0, to + 2 * step, step, 1).time((int) Math.ceil(to / step));
    }
    OutputTimes grid = TimeSettings.grid(0, to, step, 1);
    double[] even = IntStream.range(0, grid.count()).mapToDouble(grid::time).toArray();
    return settings.get(STEP).isPresent() ? even : solver.withSteepAges(even);
  }

  static void checkSize(int times, int ages, int columns) {
    Limits.checkOutputCells(
        (double) times * ages,
        columns,
        "The density has a row for each time and age, so choose fewer of either.");
  }
}
