package org.popdyn.nodes.evaluate;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.evaluate.Range;
import org.popdyn.engine.evaluate.Varied;
import org.popdyn.engine.model.Clock;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.WholeNumber;
import org.popdyn.nodes.time.Moment;

/** The settings that say through which values the varied quantity runs. */
record RangeSettings(Settings settings, Varied varied, @Nullable Clock clock) {
  static final Setting<Optional<Moment>> FROM =
      Setting.of("from", "First value", new OptionalMoment("0, or the start for the time"));
  static final Setting<Optional<Moment>> TO =
      Setting.of("to", "Last value", new OptionalMoment("chosen from the model"));
  static final Setting<Integer> POINTS =
      Setting.of("points", "Number of values", new WholeNumber(2, Integer.MAX_VALUE), 201);
  static final Setting<Boolean> LOG = Setting.of("log", "Logarithmic spacing", new Flag(), false);

  private static final double USUAL_SPAN = 100;
  private static final double USUAL_RATIO = 10_000;
  private static final double HEADROOM = 1.2;
  private static final double LARGEST_GUESS = 1e300;

  /** Checks the ends that are given. */
  void check() {
    OptionalDouble from = given(FROM);
    if (from.isPresent() && from.equals(given(TO))) {
      throw new BadSettingException(TO, "It must differ from the first value.");
    }
    given(TO);
  }

  /** Whether {@link #range} has a use for the usual value. */
  boolean needsUsual() {
    return given(TO).isEmpty() || (given(FROM).isEmpty() && varied.kind() == Varied.Kind.TIME);
  }

  /**
   * The range, where {@code usual} is the model's start, a parameter's value or a state's reach.
   */
  Range range(double usual) {
    boolean log = settings.get(LOG);
    boolean time = varied.kind() == Varied.Kind.TIME;
    double to =
        given(TO).orElseGet(() -> time ? given(FROM).orElse(usual) + USUAL_SPAN : beyond(usual));
    if (log && to <= 0) {
      throw notPositive(TO, to);
    }
    double natural = time ? usual : 0;
    double from =
        given(FROM)
            .orElse(log && natural <= 0 ? Math.max(to / USUAL_RATIO, Double.MIN_VALUE) : natural);
    // A range may run downwards, but only if both its ends were meant so.
    if (given(TO).isEmpty() && given(FROM).isPresent() && to <= from) {
      throw new BadSettingException(
          TO,
          "Give one, because the usual " + Numbers.brief(to) + " is not above the first value.");
    }
    if (from == to) {
      throw new BadSettingException(
          FROM, "Give one, because the usual " + Numbers.brief(from) + " is the last value too.");
    }
    boolean turned = given(FROM).isEmpty() && to < from;
    return new Range(turned ? to : from, turned ? from : to, settings.get(POINTS), log);
  }

  private double beyond(double usual) {
    if (usual == 0 || Math.abs(usual) > LARGEST_GUESS) {
      return 1;
    }
    return switch (varied.kind()) {
      case STATE, SIZE -> Numbers.roundStep(HEADROOM * usual).doubleValue();
      case AGE -> usual;
      default -> 2 * usual;
    };
  }

  private OptionalDouble given(Setting<Optional<Moment>> setting) {
    Moment moment = settings.get(setting).orElse(null);
    if (moment == null) {
      return OptionalDouble.empty();
    }
    if (moment instanceof Moment.Dated && varied.kind() == Varied.Kind.STATE) {
      throw new BadSettingException(
          setting, "A state is a number, not a date. For a range of dates, vary t.");
    }
    if (moment instanceof Moment.Dated
        && (varied.kind() == Varied.Kind.AGE || varied.kind() == Varied.Kind.SIZE)) {
      throw new BadSettingException(
          setting, "An age or a size is a number, not a date. For a range of dates, vary t.");
    }
    double value = BadSettingException.blame(setting, () -> moment.on(clock));
    if (settings.get(LOG) && value <= 0) {
      throw notPositive(setting, value);
    }
    return OptionalDouble.of(value + 0.0);
  }

  private static BadSettingException notPositive(Setting<?> setting, double value) {
    return new BadSettingException(
        setting, "Logarithmic spacing needs a value above 0, not " + Numbers.brief(value) + ".");
  }
}
