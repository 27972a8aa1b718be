package org.popdyn.nodes.sweep;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Spelling;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/**
 * The quantity whose range a sweep gives.
 *
 * @param text a name or an expression
 * @param label the name of its column
 */
record Quantity(String text, String label) {
  private static final String TOTAL = "total";

  /** What was typed, or else the whole population. The model's states must be known. */
  static Quantity of(Settings settings, ModelSpec model) {
    String typed = settings.get(SweepSettings.QUANTITY).strip();
    if (model.tallies().contains(typed) || RunningTotals.of(model).containsValue(typed)) {
      throw new BadSettingException(
          SweepSettings.QUANTITY,
          "%s is a running total, which never settles. For what is added to it in a unit of time, type: %s - %<s(t - 1)"
              .formatted(Names.quote(typed), Spelling.of(typed)));
    }
    List<String> own = requireNonNull(RunningTotals.populations(model));
    String name = typed;
    if (name.isEmpty() && (model.outputs().contains(TOTAL) || own.contains(TOTAL))) {
      name = TOTAL;
    } else if (name.isEmpty() && model.kind() == ModelKind.AGE) {
      name = model.outputs().get(0);
    } else if (name.isEmpty() && own.size() == 1) {
      name = own.get(0);
    }
    return name.isEmpty()
        ? new Quantity(String.join(" + ", own.stream().map(Spelling::of).toList()), TOTAL)
        : new Quantity(name, name);
  }
}
