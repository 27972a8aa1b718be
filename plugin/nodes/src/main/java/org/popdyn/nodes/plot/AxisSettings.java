package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Limits;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;

/** The label and the limits of one axis, as settings. */
record AxisSettings(
    Setting<String> label, Setting<OptionalDouble> from, Setting<OptionalDouble> to) {
  static final AxisSettings X = of("x", "X");
  static final AxisSettings Y = of("y", "Y");

  private static AxisSettings of(String key, String name) {
    OptionalDecimal limit =
        new OptionalDecimal(
            new Decimal(-Axis.LARGEST_LINEAR, Axis.LARGEST_LINEAR), "to suit the values");
    return new AxisSettings(
        Setting.of(key + "-label", name + " axis label", new Text("to suit the columns")),
        Setting.of(key + "-from", name + " axis from", limit).asAdvanced(),
        Setting.of(key + "-to", name + " axis to", limit).asAdvanced());
  }

  /** A plot's own settings, followed by those of its title, its axes and its size. */
  static List<Setting<?>> after(List<Setting<?>> own, Setting<Integer> width) {
    return after(own, width, SeriesSettings.HEIGHT);
  }

  static List<Setting<?>> after(List<Setting<?>> own, Setting<Integer> width, Setting<?> height) {
    List<Setting<?>> all = new ArrayList<>(own);
    all.addAll(List.of(SeriesSettings.TITLE, X.label, Y.label, X.from, X.to, Y.from, Y.to));
    all.addAll(List.of(width, height));
    return List.copyOf(all);
  }

  /** Whether no limit is set that a logarithmic axis would have no place for. */
  boolean allowsLog(Settings settings) {
    return settings.get(from).orElse(1) > 0 && settings.get(to).orElse(1) > 0;
  }

  /** The axis, with the usual label unless another is set. */
  Axis axis(Settings settings, String usualLabel, boolean log) {
    for (Setting<OptionalDouble> limit : List.of(from, to)) {
      if (log && settings.get(limit).orElse(1) <= 0) {
        throw new BadSettingException(limit, "A logarithmic axis needs a limit above zero.");
      }
    }
    double least = settings.get(from).orElse(Double.NaN);
    double most = settings.get(to).orElse(Double.NaN);
    if (least >= most || (log && Math.log10(least) >= Math.log10(most))) {
      throw new BadSettingException(
          to, "The axis must end above its start, which is " + Numbers.brief(least) + ".");
    }
    String text = settings.get(label).isBlank() ? usualLabel : settings.get(label);
    return new Axis(text, log, new Limits(least, most));
  }
}
