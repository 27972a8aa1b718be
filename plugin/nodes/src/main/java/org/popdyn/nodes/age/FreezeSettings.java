package org.popdyn.nodes.age;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.age.linear.FrozenRates;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.language.Equations;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.time.Moment;

/** The settings that say where rates are frozen that depend on more than the age. */
record FreezeSettings(Setting<Map<String, Double>> sizes, Setting<Optional<Moment>> time) {
  static final FreezeSettings PLAIN =
      new FreezeSettings(
          Setting.of(
                  "rates-at",
                  "Sizes to freeze the rates at",
                  new ParameterValues((settings, inputs) -> offered(inputs.anyModel()), "Value"))
              .asAdvanced(),
          Setting.of("rates-time", "Time to freeze the rates at", new OptionalMoment("the start"))
              .asAdvanced());

  /** Refuses settings that do not fit a model. */
  Point point(Settings settings, ModelSpec model) {
    BadSettingException.check(sizes, () -> check(settings.get(sizes), model));
    return new Point(
        settings.get(sizes),
        BadSettingException.blame(
            time,
            () ->
                settings.get(time).stream()
                    .mapToDouble(given -> given.on(model.clock()))
                    .findFirst()));
  }

  /** The frozen rates, with a warning of any given size that none of them reads. */
  FrozenRates rates(Point point, Equations equations, Monitor monitor) {
    FrozenRates rates = BadSettingException.blame(sizes, () -> new FrozenRates(equations, point));
    if (!rates.idleNames().isEmpty()) {
      monitor.warn(
          "No birth or death rate reads "
              + Names.list(rates.idleNames())
              + ", so freezing the rates at a value of that changes nothing.");
    }
    return rates;
  }

  /** The sizes and states, whose values only a run knows; none unless all are known. */
  private static Map<String, Double> offered(@Nullable ModelSpec model) {
    Map<String, Double> values = new LinkedHashMap<>();
    List<String> states = model == null ? null : model.states();
    if (model != null && states != null) {
      model.outputs().forEach(name -> values.put(name, Double.NaN));
      states.forEach(name -> values.put(name, Double.NaN));
    }
    return values;
  }

  private static void check(Map<String, Double> values, ModelSpec model) {
    values.forEach(
        (name, value) -> {
          if (model.states() != null) {
            Names.require("size or state", name, offered(model).keySet());
          }
          if (value < 0 && model.outputs().contains(name)) {
            throw new BadInputException("The size " + Names.quote(name) + " cannot be negative.");
          }
        });
  }
}
