package org.popdyn.nodes.viability;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.viability.Design;
import org.popdyn.engine.viability.Scenario;
import org.popdyn.engine.viability.chance.Randomness;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.model.StartTable;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.ModelNames;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** What the inputs and settings of one execution ask for. */
record Study(
    Model model, Randomness randomness, List<Scenario> scenarios, int baseline, Design design) {
  static final Setting<Boolean> DEMOGRAPHIC =
      Setting.of("demographic", "Demographic noise", new Flag(), false)
          .onlyFor(model -> model.kind() == ModelKind.MATRIX);
  static final Setting<Boolean> UNCERTAIN =
      Setting.of("uncertainty", "Include the uncertainty of a fit", new Flag(), true);
  static final Setting<List<String>> RESAMPLE =
      Setting.of(
              "resample",
              "Resample the years of",
              new ModelNames(ModelSpec::inputs, "input", "no input series"))
          .onlyFor(model -> !List.of().equals(model.inputs()));

  static Study of(Settings settings, Execution execution) {
    Model chosen = Environments.choose(settings, execution.model(Port.MODEL));
    ModelSpec spec = ModelSpec.of(chosen);
    check(settings, spec);
    Environments.warnOfBatch(settings, execution);
    Noises noises = new Noises(settings, execution);
    List<Scenario> scenarios = Scenarios.of(execution);
    Randomness randomness =
        new Randomness(
            Environments.chain(settings, execution, chosen),
            noises.scores(),
            Catastrophes.of(settings, execution, spec),
            settings.get(RESAMPLE),
            settings.get(DEMOGRAPHIC),
            settings.get(UNCERTAIN));
    Set<String> named = new LinkedHashSet<>(noises.names());
    named.addAll(settings.get(Overrides.SET).keySet());
    scenarios.forEach(scenario -> scenario.changes().forEach(change -> named.add(change.name())));
    Member.requireParameters(
        named.stream().filter(chosen.typical().states()::contains).toList(),
        List.of(),
        chosen.typical().states());
    randomness
        .catastrophes()
        .forEach(each -> each.changes().forEach(change -> named.add(change.name())));
    named.removeAll(chosen.typical().states());
    if (randomness.demographic()) {
      warnOfSplit(chosen, execution);
    }
    Model model =
        named.isEmpty() && !randomness.demographic() ? chosen : CellParameters.of(chosen, named);
    Study study =
        new Study(
            overridden(model, noises.means(), settings, execution),
            randomness,
            scenarios,
            Scenarios.baseline(settings, scenarios),
            RunSettings.design(settings, spec, execution));
    study = FitScatter.add(study, settings, execution);
    study.warnIfSure(execution);
    return study;
  }

  /** Checks what can be checked from the model's spec. */
  static void check(Settings settings, ModelSpec model) {
    RunSettings.check(settings, model);
    Noises.check(settings, model);
    Catastrophes.typed(settings);
    Overrides.check(
        CellParameters.mayBeNumeric(model) ? settings.with(Overrides.SET, Map.of()) : settings,
        model);
    if (settings.get(DEMOGRAPHIC) && model.kind() != ModelKind.MATRIX) {
      throw new BadSettingException(
          DEMOGRAPHIC,
          "This needs a matrix model, whose rates are the chances of individuals, and the model is "
              + (model.kind() == ModelKind.AGE
                  ? "one with continuous age. First convert it into a Leslie matrix (leslie-model)."
                  : model.kind().phrase() + "."));
    }
  }

  boolean hasScenarios() {
    return !scenarios.equals(List.of(Scenario.PLAIN));
  }

  private static Model overridden(
      Model model, Map<String, Double> means, Settings settings, Execution execution) {
    for (String name : means.keySet()) {
      if (settings.get(Overrides.SET).containsKey(name)) {
        throw new BadSettingException(
            Overrides.SET,
            Names.quote(name) + " has a mean in the noise table too. Keep one of the two.");
      }
    }
    Model given = model.map(member -> member.withParameters(means));
    if (execution.has(StartTable.PORT)) {
      StartTable table = new StartTable(settings, execution, given);
      Map<String, Double> start = table.of(given.typical());
      table.warnOfRestart(given.typical(), execution);
      given = given.map(member -> member.withStart(start));
    }
    return Overrides.apply(settings, given, execution);
  }

  private static void warnOfSplit(Model model, Monitor monitor) {
    if (model.members().stream()
        .anyMatch(member -> member instanceof MatrixMember matrix && matrix.split() == null)) {
      monitor.warn(
          "The matrix is not split into survival and fertility, so demographic noise takes its first row as births, and all else as survival. If that is wrong, say which cells are fertility in Matrix Model (matrix-model).");
    }
  }

  private void warnIfSure(Monitor monitor) {
    if (!randomness.varies() && (!randomness.uncertain() || model.uncertainty() == null)) {
      monitor.warn(
          "Nothing is random, so all runs are the same. Give several matrices, a standard deviation for a parameter, a catastrophe or a series to resample"
              + (model.kind() == ModelKind.MATRIX ? ", or choose demographic noise." : "."));
    }
  }
}
