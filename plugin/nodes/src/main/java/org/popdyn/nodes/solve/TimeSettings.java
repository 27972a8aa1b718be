package org.popdyn.nodes.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.MomentList;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.SettingType;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.time.Moment;

/** The settings that say at which times a solver in continuous time gives rows. */
public final class TimeSettings {
  static final Setting<List<Moment>> TIMES =
      Setting.of("times", "Output times", new MomentList("or list them: 6, 11, 17"));
  static final Setting<Optional<Moment>> FROM =
      gridSetting("from", "First output time", new OptionalMoment("the model's start"));
  static final Setting<Optional<Moment>> TO =
      gridSetting("to", "Last output time", new OptionalMoment("100 after the first"));
  public static final Setting<OptionalDouble> STEP =
      gridSetting(
          "step",
          "Output interval",
          new OptionalDecimal(Decimal.POSITIVE, "chosen for a smooth plot"));

  public static final List<Setting<?>> ALL = List.of(FROM, TO, STEP, TIMES);

  private static final BigDecimal DEFAULT_SPAN = BigDecimal.valueOf(100);
  private static final double MOST_DEFAULT_INTERVALS = 1000;

  /** Beyond this, the sums and differences of times lose their meaning or overflow. */
  private static final double LATEST = 1e100;

  private TimeSettings() {}

  private static <T> Setting<T> gridSetting(String key, String label, SettingType<T> type) {
    return Setting.of(key, label, type).when(settings -> settings.get(TIMES).isEmpty());
  }

  /** Checks what can be checked without the model's start. */
  static void check(Settings settings, @Nullable Clock clock, int columns) {
    settings.get(TIMES).forEach(moment -> on(clock, TIMES, moment));
    settings.get(TO).ifPresent(moment -> on(clock, TO, moment));
    settings.get(FROM).ifPresent(from -> times(settings, on(clock, FROM, from), clock, columns));
  }

  /** The times for a model with this start and calendar, and a table of so many columns. */
  public static OutputTimes times(
      Settings settings, double start, @Nullable Clock clock, int columns) {
    double[] listed = settings.get(TIMES).stream().mapToDouble(m -> on(clock, TIMES, m)).toArray();
    if (listed.length > 0) {
      for (double time : listed) {
        requireInRun(TIMES, time, start, "the model's start", clock);
      }
      Limits.checkOutputCells(listed.length, columns, "List fewer times.");
      return OutputTimes.of(listed);
    }
    double from = settings.get(FROM).map(moment -> on(clock, FROM, moment)).orElse(start);
    requireInRun(FROM, from, start, "the model's start", clock);
    double to =
        settings
            .get(TO)
            .map(moment -> on(clock, TO, moment))
            .orElse(BigDecimal.valueOf(from).add(DEFAULT_SPAN).doubleValue());
    requireInRun(
        TO,
        to,
        from,
        settings.get(FROM).isPresent() ? "the first output time" : "the model's start",
        clock);
    return from == to
        ? OutputTimes.of(from)
        : grid(from, to, settings.get(STEP).orElse(defaultStep(to - from)), columns);
  }

  /**
   * Counts in decimals, so that the third time of a step of 0.1 is 0.3, and ends exactly on the
   * last time.
   */
  public static OutputTimes grid(double from, double to, double step, int columns) {
    Limits.checkOutputCells(
        Math.floor((to - from) / step) + 1,
        columns,
        "Choose a longer output interval, or list the times.");
    if (step < 4 * Math.ulp(Math.max(Math.abs(from), Math.abs(to)))) {
      throw new BadSettingException(
          STEP,
          "Times near "
              + Numbers.brief(to)
              + " cannot be told apart at an interval of "
              + Numbers.brief(step)
              + ".");
    }
    BigDecimal first = BigDecimal.valueOf(from);
    BigDecimal interval = BigDecimal.valueOf(step);
    // A last interval of a billionth of the others comes from a step such as 1/3, typed in
    // decimals.
    int intervals =
        Math.max(
            1,
            (int)
                Math.ceil(
                    BigDecimal.valueOf(to).subtract(first).doubleValue() / step * (1 - 1e-12)
                        - 1e-9));
    return OutputTimes.of(
        intervals + 1,
        row ->
            row == intervals
                ? to
                : first.add(interval.multiply(BigDecimal.valueOf(row))).doubleValue());
  }

  private static double defaultStep(double span) {
    double least = Math.max(span / MOST_DEFAULT_INTERVALS, Double.MIN_NORMAL) * (1 - 1e-9);
    return Numbers.roundStep(least).doubleValue();
  }

  private static double on(@Nullable Clock clock, Setting<?> setting, Moment moment) {
    return BadSettingException.blame(setting, () -> moment.on(clock));
  }

  private static void requireInRun(
      Setting<?> setting, double time, double earliest, String what, @Nullable Clock clock) {
    if (time < earliest) {
      throw new BadSettingException(
          setting,
          "The time "
              + Moment.describe(time, clock)
              + " lies before "
              + what
              + ", which is "
              + Moment.describe(earliest, clock)
              + ".");
    }
    if (Math.abs(time) > LATEST) {
      throw new BadSettingException(
          setting, "The time " + Numbers.exact(time) + " is beyond the limit of 1e100.");
    }
  }
}
