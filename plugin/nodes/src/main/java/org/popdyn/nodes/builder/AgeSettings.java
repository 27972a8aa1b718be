package org.popdyn.nodes.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.nodes.lifetable.AgeTable;
import org.popdyn.nodes.lifetable.VitalClasses;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;

/** The settings of Age-Structured Model. */
final class AgeSettings {
  static final String FORMULA = "formula";
  static final String STABLE = "stable";

  static final TableChoice RATES =
      TableChoice.of(AgeTable.RATES, "rates", "Rates", new Option(FORMULA, "Formulas"));
  static final Setting<String> DEATH =
      formula("death", "Death rate", "0.2 + 0.02 * age")
          .when(settings -> RATES.allows(FORMULA, settings));
  static final Setting<String> BIRTH = formula("birth", "Birth rate", "0.4 * age * exp(-age / 4)");
  static final Setting<String> PARAMETERS =
      Setting.of(
          "parameters", "Parameters of the formulas", new Text("none, or as in a=0.01, b=0.3"));
  static final Setting<Double> DAUGHTERS =
      Quantities.share("daughters", "Female share of offspring", 1);
  static final Setting<OptionalDouble> LAST_AGE =
      age("last-age", "Last age", Decimal.POSITIVE, "none, or where the table ends");
  static final Setting<OptionalDouble> FERTILE_FROM =
      age("fertile-from", "Fertile from age", Decimal.NOT_NEGATIVE, "0");
  static final Setting<OptionalDouble> FERTILE_TO =
      age("fertile-to", "Fertile to age", Decimal.POSITIVE, "the last");

  static final Setting<String> DENSITY =
      Setting.of(
          "density",
          "Density dependence",
          Choice.of(
              new Option("none", "None"),
              new Option("logistic", "Logistic: growth ends at a carrying capacity"),
              new Option("allee", "Allee effect: a small population shrinks too")),
          "none");
  static final Setting<String> DENSITY_ON =
      Setting.of(
              "density-on",
              "Density acts on",
              Choice.of(new Option("fertility", "Fertility"), new Option("mortality", "Mortality")),
              "fertility")
          .when(AgeSettings::isCrowded);
  static final Setting<Double> CAPACITY =
      Quantities.positive("capacity", "Carrying capacity", 1000).when(AgeSettings::isCrowded);
  static final Setting<Double> THRESHOLD =
      Quantities.positive("threshold", "Allee threshold", 50).when(AgeSettings::hasAllee);
  static final Setting<OptionalDouble> WEIGHTED_FROM =
      age("weighted-from", "Size W counts from age", Decimal.NOT_NEGATIVE, "0");
  static final Setting<OptionalDouble> WEIGHTED_TO =
      age("weighted-to", "Size W counts to age", Decimal.POSITIVE, "the last");
  static final Setting<String> WEIGHT =
      formula("weight", "Weight of an individual in W", "1").asAdvanced();

  static final TableChoice INIT =
      TableChoice.of(
          AgeTable.COUNTS,
          "init",
          "Ages at the start",
          new Option(STABLE, "The stable age distribution"),
          new Option(FORMULA, "A formula"));
  static final Setting<Double> TOTAL =
      Quantities.amount("total", "Individuals at the start", 100)
          .when(settings -> INIT.allows(STABLE, settings));
  static final Setting<String> INITIAL =
      formula("initial-density", "Density at the start", "50 * exp(-age / 2)")
          .when(settings -> INIT.allows(FORMULA, settings));

  /** Those that say how a life table is read. */
  static final List<Setting<String>> READING =
      List.of(VitalClasses.INTERPOLATION, VitalClasses.FERTILITY_IS, VitalClasses.LAST);

  private AgeSettings() {}

  static List<Setting<?>> all() {
    List<Setting<?>> all =
        new ArrayList<>(List.of(RATES.setting(), DEATH, BIRTH, PARAMETERS, DAUGHTERS));
    all.addAll(List.of(FERTILE_FROM, FERTILE_TO, LAST_AGE));
    READING.forEach(setting -> all.add(setting.when(RATES::allowsTable)));
    all.addAll(
        List.of(DENSITY, DENSITY_ON, CAPACITY, THRESHOLD, WEIGHTED_FROM, WEIGHTED_TO, WEIGHT));
    all.addAll(List.of(INIT.setting(), TOTAL, INITIAL, Timeline.START));
    AgeTable.settings(AgeTable.RATES).forEach(setting -> all.add(setting.when(RATES::allowsTable)));
    AgeTable.settings(AgeTable.COUNTS).forEach(setting -> all.add(setting.when(INIT::allowsTable)));
    return all;
  }

  static boolean isCrowded(Settings settings) {
    return !settings.get(DENSITY).equals("none");
  }

  static boolean hasAllee(Settings settings) {
    return settings.get(DENSITY).equals("allee");
  }

  private static Setting<String> formula(String key, String label, String usual) {
    return Setting.of(key, label, new Text("a number, or a formula of age"), usual)
        .offering(Picks.formula(known -> terms(known, key)));
  }

  /** The names that a formula may use. Only the rates may depend on the time and the size. */
  private static List<Pick> terms(Known known, String key) {
    List<Pick> picks = new ArrayList<>(List.of(Pick.word("age", "")));
    if (key.equals(BIRTH.key()) || key.equals(DEATH.key())) {
      picks.addAll(List.of(Pick.word("t", "the time"), new Pick("W", "the size")));
    }
    ParameterValues.typedIn(PARAMETERS, known.settings())
        .forEach((name, value) -> picks.add(new Pick(name, Known.note(value))));
    return picks;
  }

  private static Setting<OptionalDouble> age(String key, String label, Decimal range, String hint) {
    return Setting.of(key, label, new OptionalDecimal(range, hint));
  }
}
