package org.popdyn.nodes.builder;

import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** The kinds of number that the builders ask for. */
final class Quantities {
  private Quantities() {}

  /** A rate, a duration or a count, which may be 0. */
  static Setting<Double> amount(String key, String label, double usual) {
    return Setting.of(key, label, Decimal.NOT_NEGATIVE, usual);
  }

  /** Something that the equations divide by. */
  static Setting<Double> positive(String key, String label, double usual) {
    return Setting.of(key, label, Decimal.POSITIVE, usual);
  }

  static Setting<Double> share(String key, String label, double usual) {
    return Setting.of(key, label, new Decimal(0, 1), usual);
  }

  /** Warns of values that were typed, but that a table replaces. */
  static void warnIfTyped(
      List<? extends Setting<?>> replaced, Settings settings, String table, Monitor monitor) {
    List<String> typed =
        replaced.stream()
            .filter(setting -> !settings.get(setting).equals(setting.defaultValue()))
            .map(Setting::label)
            .toList();
    if (!typed.isEmpty()) {
      monitor.warn("The " + table + " table takes the place of " + Names.list(typed) + ".");
    }
  }
}
