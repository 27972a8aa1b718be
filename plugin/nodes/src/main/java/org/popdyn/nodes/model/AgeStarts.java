package org.popdyn.nodes.model;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.StateValues;
import org.popdyn.nodes.table.TableSpec;

/** Refuses to start a population with continuous age from one number, and says what does. */
final class AgeStarts {
  private AgeStarts() {}

  /** Checks the typed parameters and starting values. */
  static void check(Settings settings, ModelSpec model) {
    if (model.kind() != ModelKind.AGE) {
      return;
    }
    StateValues.Start start = settings.get(Overrides.INITIAL);
    BadSettingException.check(
        Overrides.SET, () -> refuse(settings.get(Overrides.SET).keySet(), model));
    BadSettingException.check(
        Overrides.INITIAL,
        () ->
            refuse(
                !start.isEmpty() && hasNoStates(model)
                    ? model.populations()
                    : start.byName().keySet(),
                model));
  }

  /**
   * Checks the tables of Set Parameters.
   *
   * @param state the table of starting values, if there is one
   */
  static void checkTables(ModelSpec model, @Nullable TableSpec state, boolean hasHistory) {
    if (model.kind() == ModelKind.AGE && hasHistory) {
      throw new BadInputException(
          "The history table cannot be used, because a model with continuous age has no history: its past is in the ages at the start. "
              + advice(model));
    }
    if (model.kind() == ModelKind.AGE && state != null) {
      refuse(hasNoStates(model) ? model.populations() : state.names(), model);
    }
  }

  private static boolean hasNoStates(ModelSpec model) {
    return List.of().equals(model.states());
  }

  private static void refuse(Collection<String> names, ModelSpec model) {
    for (String name : names) {
      if (model.populations().contains(name)) {
        throw new BadInputException(
            Names.quote(name)
                + " is a population, which starts from a density at each age and not from one number. "
                + advice(model));
      }
    }
  }

  private static String advice(ModelSpec model) {
    return "Change the init line"
        + (model.parameters().isEmpty() ? "" : " or set a parameter that it uses")
        + ", or give Age-Structured Model (age-model) a table of counts by age.";
  }
}
