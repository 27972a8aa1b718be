package org.popdyn.nodes.manage;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.model.Clock;
import org.popdyn.nodes.manage.Action.Kind;
import org.popdyn.nodes.manage.Action.Timing;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.StateName;
import org.popdyn.nodes.setting.Text;
import org.popdyn.nodes.time.Moment;

/** The settings that describe one action. Each meaning of a size has a setting of its own. */
final class ActionSettings {
  private static final String TABLE = "table";

  static final Setting<String> ACTION =
      Setting.of(
          "action",
          "Action",
          Choice.of(
              new Choice.Option(TABLE, "Those in the table of actions"),
              new Choice.Option(Kind.QUOTA.key(), "Quota: take a fixed number"),
              new Choice.Option(Kind.HARVEST.key(), "Harvest: take in proportion to what is there"),
              new Choice.Option(Kind.RELEASE.key(), "Release: add a fixed number")),
          TABLE);
  private static final Setting<String> STATE =
      Setting.of("state", "State or stage", new StateName("the only one"))
          .when(ActionSettings::isTyped);
  private static final Setting<String> TIMING =
      Setting.of(
              "timing",
              "Timing",
              Choice.of(
                  new Choice.Option(Timing.CONTINUOUS.key(), "Continuous, or every step"),
                  new Choice.Option(Timing.ONCE.key(), "One pulse"),
                  new Choice.Option(Timing.REPEATED.key(), "Repeated pulses")),
              Timing.CONTINUOUS.key())
          .when(ActionSettings::isTyped);
  private static final Decimal NOT_NEGATIVE = new Decimal(0, 1e100);
  private static final Setting<OptionalDouble> AMOUNT =
      Setting.of(
              "amount",
              "Individuals",
              new OptionalDecimal(NOT_NEGATIVE, "per unit of time if continuous, else per pulse"))
          .when(settings -> isTyped(settings) && !isHarvest(settings));
  private static final Setting<OptionalDouble> RATE =
      Setting.of(
              "rate",
              "Rate per head per unit of time",
              new OptionalDecimal(
                  NOT_NEGATIVE, "a further death rate; in steps, the share of each"))
          .when(settings -> isHarvest(settings) && timing(settings) == Timing.CONTINUOUS);
  private static final Setting<OptionalDouble> SHARE =
      Setting.of("share", "Share per pulse", new OptionalDecimal(new Decimal(0, 1), "from 0 to 1"))
          .when(settings -> isHarvest(settings) && timing(settings) != Timing.CONTINUOUS);
  private static final Setting<Optional<Moment>> FROM =
      Setting.of("from", "From (or at)", new OptionalMoment("a time, or a date: 2020-03-31"))
          .when(ActionSettings::isTyped);
  private static final Setting<Optional<Moment>> UNTIL =
      Setting.of("until", "Until", new OptionalMoment("no end"))
          .when(settings -> isTyped(settings) && timing(settings) != Timing.ONCE);
  private static final Setting<Double> EVERY =
      Setting.of("every", "Time between pulses", Decimal.POSITIVE, 1.0)
          .when(settings -> timing(settings) == Timing.REPEATED);

  private static final Setting<String> SEASON =
      Setting.of("season", "After season", new Text("at the census"))
          .when(ActionSettings::isTyped)
          .offering(Picks.one(Known::seasons))
          .onlyFor(model -> model.kind() == ModelKind.MATRIX);

  private static final Setting<OptionalDouble> FROM_AGE =
      Setting.of(
              "from-age",
              "From age",
              new OptionalDecimal(NOT_NEGATIVE, "0; for continuous age only"))
          .when(ActionSettings::isTyped)
          .onlyFor(model -> model.kind() == ModelKind.AGE);
  private static final Setting<OptionalDouble> TO_AGE =
      Setting.of(
              "to-age",
              "To age",
              new OptionalDecimal(NOT_NEGATIVE, "the last; for continuous age only"))
          .when(ActionSettings::isTyped)
          .onlyFor(model -> model.kind() == ModelKind.AGE);

  static final List<Setting<?>> ALL =
      List.of(
          ACTION, STATE, TIMING, AMOUNT, RATE, SHARE, FROM, UNTIL, EVERY, SEASON, FROM_AGE, TO_AGE);

  private ActionSettings() {}

  /** Whether the settings hold the action, and not a table. */
  static boolean isTyped(Settings settings) {
    return !settings.get(ACTION).equals(TABLE);
  }

  /** The typed action, for a model with these states. */
  static Action read(Settings settings, List<String> states, ModelSpec model) {
    Clock clock = model.clock();
    String state =
        BadSettingException.blame(STATE, () -> Action.state(settings.get(STATE), states));
    Timing timing = timing(settings);
    Setting<OptionalDouble> size =
        settings.applies(AMOUNT) ? AMOUNT : settings.applies(RATE) ? RATE : SHARE;
    double value =
        settings.get(size).orElseThrow(() -> new BadSettingException(size, "A number is needed."));
    Moment from = moment(FROM, settings, clock);
    if (timing == Timing.ONCE && from == null) {
      throw new BadSettingException(FROM, "Give the time of the pulse.");
    }
    Action action =
        new Action(
            Kind.valueOf(settings.get(ACTION).toUpperCase(Locale.ROOT)),
            timing,
            state,
            value,
            from,
            moment(UNTIL, settings, clock),
            settings.applies(EVERY)
                ? OptionalDouble.of(settings.get(EVERY))
                : OptionalDouble.empty(),
            settings.get(SEASON).strip(),
            BadSettingException.blame(
                TO_AGE, () -> new AgeRange(settings.get(FROM_AGE), settings.get(TO_AGE))));
    BadSettingException.check(
        !model.populations().contains(state)
            ? (settings.get(FROM_AGE).isPresent() ? FROM_AGE : TO_AGE)
            : timing == Timing.CONTINUOUS ? TIMING : TO_AGE,
        () -> action.checkedAmong(model.populations()));
    BadSettingException.check(
        model.kind() == ModelKind.MATRIX || action.season().isEmpty() ? size : SEASON,
        () -> action.checkedFor(model.kind()));
    return BadSettingException.blame(UNTIL, () -> action.checkedOn(clock));
  }

  private static @Nullable Moment moment(
      Setting<Optional<Moment>> setting, Settings settings, @Nullable Clock clock) {
    Optional<Moment> moment = settings.get(setting);
    BadSettingException.check(setting, () -> moment.ifPresent(given -> given.on(clock)));
    return moment.orElse(null);
  }

  private static boolean isHarvest(Settings settings) {
    return settings.get(ACTION).equals(Kind.HARVEST.key());
  }

  private static Timing timing(Settings settings) {
    return Timing.valueOf(settings.get(TIMING).toUpperCase(Locale.ROOT));
  }
}
