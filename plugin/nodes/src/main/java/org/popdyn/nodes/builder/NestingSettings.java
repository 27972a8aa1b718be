package org.popdyn.nodes.builder;

import static org.popdyn.nodes.builder.Quantities.amount;
import static org.popdyn.nodes.builder.Quantities.positive;
import static org.popdyn.nodes.builder.Quantities.share;

import java.util.List;
import java.util.Optional;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.NumberList;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.time.Moment;

/** The settings of TSD Nesting that describe the animals. */
final class NestingSettings {
  static final String NONE = "none";
  static final String TWO = "two";
  static final String HATCHLINGS = "youngest";
  static final String YOUNG = "young";
  static final String ADULTS = "adults";
  static final String BY_COLUMN = "column";
  static final String CONSISTENT = "consistent";

  static final TableChoice AGES =
      TableChoice.of(
          Port.optionalTable("classes"),
          "ages",
          "Age classes",
          new Option(NONE, "None"),
          new Option(TWO, "Juveniles and adults"));

  static final Setting<Double> FERTILITY =
      amount("fertility", "Hatchlings per female and year", 0.826)
          .when(NestingSettings::allowsTypedRates);
  static final Setting<Double> DEATH =
      amount("death", "Death rate of adults", 0.0928).when(NestingSettings::allowsTypedRates);
  static final Setting<Double> JUVENILE_DEATH =
      amount("juvenile-death", "Death rate of juveniles", 0.2).when(NestingSettings::hasTwoClasses);
  static final Setting<Double> MATURITY =
      positive("maturity", "Age at maturity", 10).when(NestingSettings::hasTwoClasses);

  static final List<Setting<Double>> NUMBERS =
      List.of(
          amount("cool-females", "Adult females born in region 1", 0.1),
          amount("mixed-females", "Adult females born in region 2", 10),
          amount("mixed-males", "Adult males born in region 2", 10),
          amount("warm-males", "Adult males born in region 3", 10));
  static final Setting<String> INIT =
      Setting.of(
              "init",
              "Younger classes at the start",
              Choice.of(
                  new Option(CONSISTENT, "The survivors of past births"),
                  new Option("given", "As given")),
              CONSISTENT)
          .when(settings -> hasTwoClasses(settings) || AGES.allowsTable(settings));
  static final Setting<List<Double>> JUVENILES =
      Setting.of(
              "juveniles",
              "Juveniles at the start",
              new NumberList("four numbers, in the order of the adults"),
              List.of(10.0, 10.0, 10.0, 10.0))
          .when(settings -> hasTwoClasses(settings) && !settings.get(INIT).equals(CONSISTENT));

  static final Setting<String> PROTECTION =
      Setting.of(
          "protection",
          "Protection",
          Choice.of(
              new Option(NONE, "None"),
              new Option("all", "Of all animals"),
              new Option(HATCHLINGS, "Of the youngest class"),
              new Option(YOUNG, "Of all who are too young to breed"),
              new Option(ADULTS, "Of all who are old enough to breed"),
              new Option(BY_COLUMN, "With death rates from the table of classes")),
          NONE);
  static final Setting<Optional<Moment>> PROTECTION_FROM =
      onset("protection", "Protection begins")
          .when(settings -> !settings.get(PROTECTION).equals(NONE));
  static final Setting<Double> PREVENTED =
      share("prevented", "Share of deaths prevented", 0.5)
          .when(settings -> settings.applies(PROTECTION_FROM) && !protectsByColumn(settings));

  private NestingSettings() {}

  static boolean hasTwoClasses(Settings settings) {
    return AGES.allows(TWO, settings);
  }

  private static boolean allowsTypedRates(Settings settings) {
    return !AGES.demandsTable(settings);
  }

  static boolean protectsByColumn(Settings settings) {
    return settings.get(PROTECTION).equals(BY_COLUMN);
  }

  /** The time at which something begins. */
  static Setting<Optional<Moment>> onset(String key, String label) {
    return Setting.of(key + "-from", label, new OptionalMoment("at the start"));
  }
}
