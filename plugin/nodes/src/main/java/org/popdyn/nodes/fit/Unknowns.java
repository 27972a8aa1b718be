package org.popdyn.nodes.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.fit.Fit;
import org.popdyn.engine.fit.data.Unknown;
import org.popdyn.engine.fit.track.Starts;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.cells.PlainRates;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.stability.Subject;

/** What the settings ask to have estimated, and the model that has a parameter for each. */
final class Unknowns {
  private Unknowns() {}

  /** Checks the settings against each other, and against the model as far as it is known. */
  static void check(Settings settings, ModelSpec model) {
    List<String> names = settings.get(FitSettings.ESTIMATE);
    List<String> offered = FitSettings.estimable(model);
    if (names.isEmpty()) {
      throw new BadSettingException(
          FitSettings.ESTIMATE,
          offered == null
              ? "Name what to estimate: rates such as survive_young_to_adult, or stages for their starting values."
              : "Choose what to estimate, among " + Names.list(offered) + ".");
    }
    for (String name : names) {
      if (model.populations().contains(name)) {
        throw new BadSettingException(
            FitSettings.ESTIMATE,
            Names.quote(name)
                + " is a population, which starts from a density at each age. To estimate its size, estimate a parameter that its init line uses.");
      }
      if (offered != null && !PlainRates.mayName(model, name)) {
        BadSettingException.check(
            FitSettings.ESTIMATE, () -> Names.require("parameter or state", name, offered));
      }
    }
    requireAmong(FitSettings.SEPARATE, settings.get(FitSettings.SEPARATE), names);
    requireAmong(FitSettings.LOWER, settings.get(FitSettings.LOWER).keySet(), names);
    requireAmong(FitSettings.UPPER, settings.get(FitSettings.UPPER).keySet(), names);
    for (Unknown unknown : of(settings)) {
      if (unknown.lower() >= unknown.upper()) {
        throw new BadSettingException(
            FitSettings.UPPER,
            "The upper bound of "
                + Names.quote(unknown.name())
                + " must lie above its lower bound, "
                + Numbers.brief(unknown.lower())
                + ".");
      }
    }
  }

  private static void requireAmong(
      Setting<?> setting, Collection<String> given, List<String> estimated) {
    for (String name : given) {
      if (!estimated.contains(name)) {
        throw new BadSettingException(
            setting,
            Names.quote(name) + " is not among the estimates." + Names.suggest(name, estimated));
      }
    }
  }

  static List<Unknown> of(Settings settings) {
    return settings.get(FitSettings.ESTIMATE).stream()
        .map(
            name ->
                new Unknown(
                    name,
                    settings.get(FitSettings.LOWER).getOrDefault(name, Double.NEGATIVE_INFINITY),
                    settings.get(FitSettings.UPPER).getOrDefault(name, Double.POSITIVE_INFINITY),
                    settings.get(FitSettings.SEPARATE).contains(name)))
        .toList();
  }

  /** The chosen member as text, with the values that the settings give. */
  static Model model(Settings settings, Execution execution) {
    Model chosen = Subject.chosen(settings, execution.model(Port.MODEL));
    chosen.typical().requireUsable();
    Model text =
        PlainRates.named(
            BadSettingException.blame(
                FitSettings.ESTIMATE, () -> CellParameters.of(chosen, rates(settings))),
            rates(settings));
    List<String> offered = requireNonNull(FitSettings.estimable(ModelSpec.of(text)));
    for (String each : settings.get(FitSettings.ESTIMATE)) {
      BadSettingException.check(
          FitSettings.ESTIMATE,
          () ->
              Names.require(
                  "parameter or state",
                  each,
                  Stream.concat(offered.stream(), PlainRates.names(text).stream()).toList()));
    }
    return Overrides.apply(settings, text, execution);
  }

  /** Every name that must be a parameter or a stage. */
  private static List<String> rates(Settings settings) {
    return Stream.of(
            settings.get(FitSettings.ESTIMATE),
            settings.get(FitSettings.KNOWN).keySet(),
            settings.get(Overrides.SET).keySet())
        .flatMap(Collection::stream)
        .toList();
  }

  /** What is known of the model that is fitted, or null if too little is. */
  static @Nullable ModelSpec foretell(Settings settings, ModelSpec given) {
    String name = settings.get(Subject.MATRIX);
    ModelSpec chosen =
        name.isEmpty()
            ? given
            : changed(given, Role.BATCH, List.of(name), given.parameters(), given.names());
    boolean plain =
        !CellParameters.mayBeNumeric(given)
            && rates(settings).stream().anyMatch(rate -> PlainRates.mayName(given, rate));
    return plain ? null : CellParameters.foretell(chosen, rates(settings));
  }

  /**
   * The same of the fitted model. It has a parameter for each starting value that is estimated, and
   * after a restart for that of each state.
   */
  static @Nullable ModelSpec foretellFitted(
      Settings settings, ModelSpec model, List<String> observed) {
    List<String> names = model.names();
    List<String> states = model.states();
    if (names == null || states == null) {
      return null;
    }
    Set<String> started = new LinkedHashSet<>(settings.get(FitSettings.ESTIMATE));
    started.retainAll(states);
    started.addAll(FitSettings.estimatesStart(settings) ? observed : List.of());
    boolean restarts = FitSettings.beginning(settings) != Fit.Beginning.AS_FITTED;
    started.addAll(
        restarts ? states.subList(0, states.size() - model.tallies().size()) : List.of());
    Map<String, Double> values = new LinkedHashMap<>(model.parameters());
    List<String> all = new ArrayList<>(names);
    for (String state : started) {
      String parameter = Starts.usualParameter(state);
      // Only the text tells whether an output scales the start, or a parameter is used again.
      if (!states.contains(state) || names.contains(parameter)) {
        return null;
      }
      all.add(parameter);
      values.put(parameter, Double.NaN);
    }
    values.replaceAll((name, old) -> Double.NaN);
    return changed(model, model.role(), model.members(), values, all);
  }

  private static ModelSpec changed(
      ModelSpec model,
      Role role,
      @Nullable List<String> members,
      Map<String, Double> parameters,
      @Nullable List<String> names) {
    return new ModelSpec(
        model.kind(),
        role,
        members,
        model.states(),
        parameters,
        model.outputs(),
        model.inputs(),
        names,
        model.clock(),
        model.tallies(),
        model.populations());
  }
}
