package org.popdyn.nodes.solve;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.MemberName;
import org.popdyn.nodes.setting.NameList;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.WholeNumber;

/** The settings that say which matrices are projected, how, and how far. */
final class ProjectSettings {
  private static final String APART = "apart";
  private static final String SEQUENCE = "sequence";
  private static final String CYCLE = "cycle";

  static final Setting<String> SEVERAL =
      Setting.of(
              "several",
              "Several matrices",
              Choice.of(
                  new Choice.Option(APART, "Side by side, unless they are seasons"),
                  new Choice.Option(SEQUENCE, "In sequence, one a step, once through"),
                  new Choice.Option(CYCLE, "In sequence, one a step, again and again")),
              APART)
          .onlyFor(ModelSpec::mayHaveSeveral);
  static final Setting<Integer> STEPS =
      Setting.of("steps", "Steps", new WholeNumber(0, Integer.MAX_VALUE), 50)
          .when(settings -> !settings.get(SEVERAL).equals(SEQUENCE));
  static final Setting<String> MATRIX =
      Setting.of("matrix", "Matrix", new MemberName("all")).when(settings -> !isSequence(settings));
  static final Setting<List<String>> ORDER =
      Setting.of("order", "Order of the matrices", new NameList("all, as in the model"))
          .when(ProjectSettings::isSequence)
          .offering(Picks.several(known -> known.ofModel(ModelSpec::members, "")));
  static final Setting<Boolean> EACH_SEASON =
      Setting.of("each-season", "A row after each season", new Flag(), false)
          .onlyFor(model -> model.kind() == ModelKind.MATRIX);

  private ProjectSettings() {}

  static boolean isSequence(Settings settings) {
    return !settings.get(SEVERAL).equals(APART);
  }

  /** Refuses what does not fit the model, as far as that is known. */
  static void check(Settings settings, ModelSpec model) {
    if (model.kind() == ModelKind.DIFFERENTIAL) {
      throw new BadInputException(
          "The model is made of differential equations, so it does not move in steps. Use ODE/DDE Simulation (simulate).");
    }
    if (model.kind() == ModelKind.AGE) {
      throw new BadInputException(
          "The model has continuous age, so it does not move in steps. Use Age-Structured Solver (solve-age), or first convert it into a Leslie matrix (leslie-model).");
    }
    List<String> members = model.members();
    if (members != null) {
      settings.get(ORDER).forEach(name -> requireMember(ORDER, name, members));
      if (!settings.get(MATRIX).isEmpty()) {
        requireMember(MATRIX, settings.get(MATRIX), members);
      }
    }
    Overrides.check(settings, model);
    if (settings.applies(STEPS)) {
      checkSize(settings.get(STEPS) + 1.0, TrajectoryTable.width(model));
    }
  }

  static void checkSize(double rows, int columns) {
    Limits.checkOutputCells(rows, columns, "Project fewer steps.");
  }

  private static void requireMember(Setting<?> setting, String name, List<String> members) {
    BadSettingException.check(setting, () -> Names.require("matrix", name, members));
  }
}
