package org.popdyn.nodes.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Days;
import org.popdyn.nodes.plot.content.Limits;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;
import org.popdyn.nodes.time.Moment;

/** The label and the limits of one axis, as settings. */
record AxisSettings(
    Setting<String> label, Setting<OptionalDouble> from, Setting<OptionalDouble> to) {
  private static final Decimal RANGE = new Decimal(-Axis.LARGEST_LINEAR, Axis.LARGEST_LINEAR);

  static final AxisSettings X = of("x", "X");
  static final AxisSettings Y = of("y", "Y");

  /** The limits of an x axis that may hold dates. */
  private static final Setting<Optional<Moment>> TIME_FROM = moment(X.from);

  private static final Setting<Optional<Moment>> TIME_TO = moment(X.to);

  static final List<Setting<?>> OF_NUMBERS = List.of(X.label, Y.label, X.from, X.to, Y.from, Y.to);
  static final List<Setting<?>> OF_TIMES =
      List.of(X.label, Y.label, TIME_FROM, TIME_TO, Y.from, Y.to);

  private static AxisSettings of(String key, String name) {
    OptionalDecimal limit = new OptionalDecimal(RANGE, "to suit the values");
    return new AxisSettings(
        Setting.of(key + "-label", name + " axis label", new Text("to suit the columns")),
        Setting.of(key + "-from", name + " axis from", limit).asAdvanced(),
        Setting.of(key + "-to", name + " axis to", limit).asAdvanced());
  }

  private static Setting<Optional<Moment>> moment(Setting<OptionalDouble> limit) {
    return Setting.of(limit.key(), limit.label(), new OptionalMoment("to suit the values"))
        .asAdvanced();
  }

  /** Whether no limit is set that a logarithmic axis would have no place for. */
  boolean allowsLog(Settings settings) {
    return settings.get(from).orElse(1) > 0 && settings.get(to).orElse(1) > 0;
  }

  /** The axis, with the usual label unless another is set. */
  Axis axis(Settings settings, String usualLabel, boolean log) {
    return applied(settings, new Axis(usualLabel, log));
  }

  /** An axis with the label and the limits that are set. */
  Axis applied(Settings settings, Axis usual) {
    return applied(
        settings,
        usual,
        settings.get(from).orElse(Double.NaN),
        settings.get(to).orElse(Double.NaN));
  }

  /** The same for the x axis of a plot that has the settings {@link #OF_TIMES}. */
  static Axis ofTimes(Settings settings, Axis usual) {
    return X.applied(
        settings, usual, limit(settings, TIME_FROM, usual), limit(settings, TIME_TO, usual));
  }

  private static double limit(Settings settings, Setting<Optional<Moment>> setting, Axis axis) {
    Moment moment = settings.get(setting).orElse(null);
    if (moment == null) {
      return Double.NaN;
    }
    if (axis.dates() != moment instanceof Moment.Dated) {
      throw new BadSettingException(
          setting,
          axis.dates()
              ? "The x axis holds dates, so give one such as 2020-05-31."
              : "The x axis holds numbers, so give a number and not a date.");
    }
    return moment instanceof Moment.Dated dated
        ? Days.of(dated.date())
        : BadSettingException.blame(setting, () -> RANGE.parse(moment.text()));
  }

  private Axis applied(Settings settings, Axis usual, double least, double most) {
    check(from, least, usual);
    check(to, most, usual);
    if (usual.mirrored() && !Double.isNaN(least)) {
      throw new BadSettingException(
          from, "Both sides of a pyramid start at 0. Set only where they end.");
    }
    double start = usual.mirrored() ? 0 : least;
    if (usual.position(start) >= usual.position(most)) {
      throw new BadSettingException(
          to, "The axis must end above its start, which is " + usual.text(start) + ".");
    }
    Limits limits = new Limits(usual.mirrored() ? -most : least, most);
    return usual.withLabel(PictureSettings.text(settings, label, usual.label())).within(limits);
  }

  private static void check(Setting<?> setting, double limit, Axis axis) {
    if (axis.log() && limit <= 0) {
      throw new BadSettingException(setting, "A logarithmic axis needs a limit above zero.");
    }
    if (axis.hasClasses() && !Double.isNaN(limit)) {
      throw new BadSettingException(setting, "This axis shows classes, and so takes no limit.");
    }
  }
}
