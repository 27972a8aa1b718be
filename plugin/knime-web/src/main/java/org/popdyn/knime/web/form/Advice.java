package org.popdyn.knime.web.form;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.PopDynException;
import org.popdyn.forms.field.Offer;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.AxisRange;
import org.popdyn.nodes.setting.ColumnMatches;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.SettingType;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.StateValues;

/**
 * Lists the names for a setting that is typed here, where the Swing dialog has a table or a list.
 */
final class Advice {
  private static final int MOST_LISTED = 40;

  private Advice() {}

  static @Nullable Message on(Setting<?> setting, Settings settings, Specs inputs) {
    try {
      return names(setting, settings, inputs);
    } catch (PopDynException e) {
      // Another setting is wrong, and the node's own check says which.
      return null;
    }
  }

  private static @Nullable Message names(Setting<?> setting, Settings settings, Specs inputs) {
    SettingType<?> type = setting.type();
    ModelSpec model = inputs.anyModel();
    if (type instanceof ParameterValues values) {
      return listing(
          "Present values",
          values.known().apply(settings, inputs).entrySet().stream()
              .map(entry -> entry.getKey() + "=" + Numbers.exact(entry.getValue()))
              .toList());
    }
    if (type instanceof StateValues values && model != null) {
      boolean startsARun = values.purpose().isEmpty();
      return listing("States", startsARun ? model.states() : RunningTotals.populations(model));
    }
    if (type instanceof ColumnMatches matches) {
      return listing("Names", matches.names().apply(inputs));
    }
    Offer offer = Offer.of(type, inputs);
    if (offer != null) {
      return type instanceof AxisRange ? listing("Names", offer.names()) : null;
    }
    Picks picks = setting.picks();
    return picks == null
        ? null
        : listing(
            "Names", picks.list(Known.of(settings, inputs)).stream().map(Pick::name).toList());
  }

  private static @Nullable Message listing(String title, @Nullable List<String> items) {
    if (items == null || items.isEmpty()) {
      return null;
    }
    int rest = items.size() - MOST_LISTED;
    String shown = items.stream().limit(MOST_LISTED).collect(joining(", "));
    return new Message(
        Message.Kind.INFO, title, rest > 0 ? shown + " and " + rest + " more" : shown);
  }
}
