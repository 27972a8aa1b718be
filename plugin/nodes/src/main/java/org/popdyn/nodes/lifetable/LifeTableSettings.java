package org.popdyn.nodes.lifetable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.Names;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.NameList;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;

/** The input and the settings of Leslie/Usher Builder. */
final class LifeTableSettings {
  static final Port DATA = Port.table("data");
  static final String AUTO = "auto";

  static final Setting<String> CENSUS =
      choice(
          "census",
          "Census",
          new Option(AUTO, "After breeding, unless the table gives stasis"),
          new Option("post", "Just after breeding"),
          new Option("pre", "Just before breeding"),
          new Option("entries", "The fertilities are finished matrix entries"));
  static final Setting<Double> DAUGHTERS =
      Setting.of("daughters", "Female share of offspring", new Decimal(0, 1), 1.0);
  static final Setting<OptionalDouble> NEWBORN_SURVIVAL =
      optional(
              "newborn-survival",
              "Survival from birth to first row",
              new Decimal(0, 1),
              "only if newborns have no row")
          .when(settings -> !settings.get(CENSUS).equals("entries"));
  static final Setting<String> LAST =
      choice(
          "last",
          "Last stage",
          new Option(AUTO, "As the table says"),
          new Option("open", "Open: survivors stay in it"),
          new Option("closed", "Closed: nobody outlives it"));
  static final Setting<String> DURATIONS =
      choice(
          "durations",
          "Durations become",
          new Option(AUTO, "Automatic"),
          new Option("cohort", "The share of a cohort that is in its last step (Crouse)"),
          new Option("stable", "That share in a population growing by lambda"),
          new Option("flat", "A share of 1 / duration"),
          new Option("ages", "A stage for each single age"));
  static final Setting<String> ROLE =
      choice(
          "role",
          "Several years are",
          new Option("batch", "Separate models"),
          new Option("environments", "Alternatives for one step"));

  static final Setting<String> DENSITY =
      choice(
          "density",
          "Density dependence",
          new Option("none", "None"),
          new Option("beverton-holt", "Beverton-Holt: 1 / (1 + strength N)"),
          new Option("ricker", "Ricker: exp(-strength N)"),
          new Option("ceiling", "Ceiling: min(1, ceiling / N)"));
  static final Setting<String> DENSITY_ON =
      choice(
              "density-on",
              "Crowding lowers",
              new Option("fertility", "Fertility"),
              new Option("survival", "Survival"),
              new Option("both", "Fertility and survival"))
          .when(LifeTableSettings::isCrowded);
  static final Setting<List<String>> AFFECTED =
      names("affected", "Stages that suffer", "all")
          .when(LifeTableSettings::isCrowded)
          .offering(Picks.several(Known::madeStages));
  static final Setting<List<String>> DRIVERS =
      names("drivers", "Stages that crowd", "all")
          .when(LifeTableSettings::isCrowded)
          .offering(Picks.several(Known::madeStages));
  static final Setting<OptionalDouble> STRENGTH =
      optional("strength", "Strength", Decimal.NOT_NEGATIVE, "from the equilibrium")
          .when(settings -> isCrowded(settings) && !hasCeiling(settings));
  static final Setting<OptionalDouble> CEILING =
      optional("ceiling", "Ceiling", Decimal.POSITIVE, "from the equilibrium")
          .when(LifeTableSettings::hasCeiling);
  static final Setting<OptionalDouble> EQUILIBRIUM =
      optional("equilibrium", "Observed equilibrium", Decimal.POSITIVE, "not known")
          .when(LifeTableSettings::isCrowded);
  static final Setting<List<String>> OBSERVED =
      names("equilibrium-stages", "Stages in that number", "all")
          .when(settings -> settings.get(EQUILIBRIUM).isPresent())
          .offering(Picks.several(Known::madeStages));
  static final Setting<List<String>> CROWDED_SEASONS =
      names("density-seasons", "Seasons with crowding", "all")
          .when(LifeTableSettings::isCrowded)
          .asAdvanced()
          .offering(Picks.several(known -> Heading.SEASON.cells(known)));

  static final Setting<List<String>> STAGES =
      names("stages", "Order of stages", "as in the table")
          .asAdvanced()
          .offering(Picks.several(known -> Heading.STAGE.cells(known)));
  static final Setting<List<String>> SEASONS =
      names("seasons", "Order of seasons", "as in the table")
          .asAdvanced()
          .offering(Picks.several(known -> Heading.SEASON.cells(known)));
  static final Setting<String> BIRTHDAY =
      Setting.of("birthday", "Season of the birthday", new Text("where breeding begins"))
          .asAdvanced()
          .offering(Picks.one(known -> Heading.SEASON.cells(known)));
  static final Setting<OptionalDouble> STEP =
      optional("step", "Length of a step", Decimal.POSITIVE, "the narrowest age class")
          .asAdvanced();
  static final Setting<String> SPAN =
      choice(
              "survival-span",
              "Survival is given for",
              new Option(AUTO, "Automatic"),
              new Option("step", "One step"),
              new Option("stage", "The whole stage or age class"))
          .asAdvanced();
  static final Setting<List<String>> YEAR_COLUMN =
      Setting.of("year-column", "Year columns", new ColumnNames(DATA, false, "guessed"))
          .asAdvanced();

  private LifeTableSettings() {}

  static List<Setting<?>> all() {
    List<Setting<?>> all =
        new ArrayList<>(List.of(CENSUS, DAUGHTERS, NEWBORN_SURVIVAL, LAST, DURATIONS, ROLE));
    all.addAll(List.of(DENSITY, DENSITY_ON, AFFECTED, DRIVERS, STRENGTH, CEILING, EQUILIBRIUM));
    all.addAll(List.of(OBSERVED, CROWDED_SEASONS, STAGES, SEASONS, BIRTHDAY, STEP, SPAN));
    all.add(YEAR_COLUMN);
    Heading.inSteps().stream().map(Heading::setting).forEach(all::add);
    return all;
  }

  static boolean isCrowded(Settings settings) {
    return !settings.get(DENSITY).equals("none");
  }

  static boolean hasCeiling(Settings settings) {
    return settings.get(DENSITY).equals("ceiling");
  }

  /** A setting as a message names it, for the dialog and for the command line. */
  static String mention(Setting<?> setting) {
    return "'" + setting.label() + "' (" + setting.key() + ")";
  }

  /** Refuses a stage or season that a setting names and the table lacks. */
  static void requireKnown(Setting<?> setting, List<String> names, Collection<String> known) {
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BadSettingException(
            setting,
            "The table has no "
                + Names.quote(name)
                + "."
                + (known.contains("") ? " It has no season column." : Names.suggest(name, known)));
      }
    }
  }

  private static Setting<String> choice(String key, String label, Option... options) {
    return Setting.of(key, label, Choice.of(options), options[0].key());
  }

  private static Setting<List<String>> names(String key, String label, String hint) {
    return Setting.of(key, label, new NameList(hint));
  }

  private static Setting<OptionalDouble> optional(
      String key, String label, Decimal range, String hint) {
    return Setting.of(key, label, new OptionalDecimal(range, hint));
  }
}
