package org.popdyn.nodes.builder;

import static org.popdyn.nodes.biology.AgeClass.GROUPS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.biology.AgeClass;
import org.popdyn.nodes.biology.Nesting;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.biology.Protection;
import org.popdyn.nodes.biology.Regions;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/**
 * The animals of TSD Nesting: their classes, their numbers up to the start, and who is protected.
 */
final class Population {
  private final Settings settings;
  private final List<ClassRow> rows;
  private final List<AgeClass> classes = new ArrayList<>();
  private final List<Parameter> sizes = new ArrayList<>();

  private Population(Settings settings, List<ClassRow> rows) {
    this.settings = settings;
    this.rows = rows;
  }

  /** No age classes, or juveniles and adults, as the dialog says. */
  static Population typed(Settings settings) {
    double fertility = settings.get(NestingSettings.FERTILITY);
    double death = settings.get(NestingSettings.DEATH);
    boolean two = NestingSettings.hasTwoClasses(settings);
    double maturity = two ? settings.get(NestingSettings.MATURITY) : 0;
    ClassRow adults = ClassRow.typed(maturity, Double.POSITIVE_INFINITY, death, fertility);
    if (!two) {
      Population all = new Population(settings, List.of(adults));
      all.classes.add(AgeClass.allAges(fertility, death, all.name(GROUPS, numbers(settings))));
      return all;
    }
    ClassRow young =
        ClassRow.typed(0, maturity, settings.get(NestingSettings.JUVENILE_DEATH), 0)
            .withNumbers(juveniles(settings));
    Population both = new Population(settings, List.of(young, adults));
    both.classes.add(
        AgeClass.juveniles(maturity, young.death(), both.name(GROUPS, young.numbers())));
    both.classes.add(
        AgeClass.adults(
            fertility, Numbers.exact(death), both.name(AgeClass.ADULTS, numbers(settings))));
    return both;
  }

  /** The classes of a table. If it gives no numbers, the breeding classes share the typed ones. */
  static Population of(List<ClassRow> rows, Settings settings) {
    Population population = new Population(settings, rows);
    long breeding = rows.stream().filter(ClassRow::breeds).count();
    List<String> shares =
        population.hasNumbers()
            ? List.of()
            : population.name(GROUPS, numbers(settings)).stream()
                .map(name -> breeding > 1 ? name + " / " + breeding : name)
                .toList();
    for (int j = 0; j < rows.size(); j++) {
      ClassRow row = rows.get(j);
      boolean adult = row.breeds() || (breeding == 0 && j == rows.size() - 1);
      List<String> history =
          adult && !shares.isEmpty()
              ? shares
              : population.name(AgeClass.statesOf(j), row.numbers());
      population.classes.add(AgeClass.numbered(j, row.to(), row.death(), row.fertility(), history));
    }
    return population;
  }

  private static List<Double> numbers(Settings settings) {
    return NestingSettings.NUMBERS.stream().map(settings::get).toList();
  }

  private static List<Double> juveniles(Settings settings) {
    if (!settings.applies(NestingSettings.JUVENILES)) {
      return List.of();
    }
    List<Double> given = settings.get(NestingSettings.JUVENILES);
    if (given.size() != GROUPS.size() || Collections.min(given) < 0) {
      throw new BadSettingException(
          NestingSettings.JUVENILES,
          "Give four numbers of 0 or more: the females born in regions 1 and 2, then the males born in regions 2 and 3.");
    }
    return given;
  }

  /** Makes parameters of some states' numbers, and gives their names; zeros if there are none. */
  private List<String> name(List<String> states, List<Double> numbers) {
    List<String> names = new ArrayList<>();
    for (int group = 0; group < numbers.size(); group++) {
      names.add(states.get(group) + "_start");
      sizes.add(Parameter.of(names.get(group), numbers.get(group)));
    }
    return names.isEmpty() ? Collections.nCopies(states.size(), "0") : names;
  }

  List<ClassRow> rows() {
    return rows;
  }

  /** Whether the classes bring starting numbers of their own. */
  boolean hasNumbers() {
    return rows.stream().anyMatch(row -> !row.numbers().isEmpty());
  }

  Nesting in(Regions regions, Timeline time) {
    return new Nesting(
        Parameter.start(time.start()),
        classes,
        sizes,
        regions,
        protection(time),
        settings.get(NestingSettings.INIT).equals(NestingSettings.CONSISTENT));
  }

  /** Warns of rates that can be run, but are unlikely to be meant. */
  void warnOfOddities(Monitor monitor) {
    if (rows.stream().noneMatch(ClassRow::breeds)) {
      monitor.warn("No class has a fertility above 0, so nothing is born.");
    }
    ClassRow last = rows.get(rows.size() - 1);
    if (last.isOpen() && last.death() == 0) {
      monitor.warn("The oldest animals have a death rate of 0 and no last age, so they never die.");
    }
  }

  private @Nullable Protection protection(Timeline time) {
    String whom = settings.get(NestingSettings.PROTECTION);
    if (whom.equals(NestingSettings.NONE)) {
      return null;
    }
    boolean byColumn = NestingSettings.protectsByColumn(settings);
    Parameter strength = Parameter.of("prevented", settings.get(NestingSettings.PREVENTED));
    Map<Integer, Parameter> deaths = new HashMap<>();
    for (int j = 0; j < rows.size(); j++) {
      String death = classes.get(j).death().name();
      if (covers(whom, j)) {
        String value =
            byColumn
                ? Numbers.exact(rows.get(j).protectedDeath())
                : death + " * (1 - " + strength.name() + ")";
        deaths.put(j, new Parameter(death + "_after", value));
      }
    }
    if (deaths.isEmpty()) {
      throw new BadSettingException(
          NestingSettings.PROTECTION,
          byColumn
              ? "No class has a protected death rate. Give them in a column of the classes table."
              : "The model has no such class. Give it age classes, or protect all animals.");
    }
    return new Protection(
        time.onset("t_protection", NestingSettings.PROTECTION_FROM, settings),
        byColumn ? null : strength,
        deaths);
  }

  private boolean covers(String whom, int j) {
    boolean mature = rows.subList(0, j + 1).stream().anyMatch(ClassRow::breeds);
    return switch (whom) {
      case NestingSettings.HATCHLINGS -> j == 0 && rows.size() > 1;
      case NestingSettings.YOUNG -> !mature;
      case NestingSettings.ADULTS -> mature;
      case NestingSettings.BY_COLUMN -> !Double.isNaN(rows.get(j).protectedDeath());
      default -> true;
    };
  }
}
