package org.popdyn.nodes.lifetable;

import static java.util.Objects.requireNonNull;
import static org.popdyn.nodes.lifetable.LifeTableSettings.NEWBORN_SURVIVAL;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/** The stages and seasons that all years of a table share, in order. */
final class Outline {
  private static final Set<String> SUMMARIES = Set.of("total", "totals", "sum", "mean", "average");

  private final Settings settings;
  private final Monitor monitor;
  private final RateColumns columns;
  private final CensusTime census;
  private final List<Entry> entries;
  private final Map<String, List<Entry>> years;
  private final List<String> seasons;
  private final @Nullable AgeClasses ages;

  /** What tells the table's stages apart: their ages, or else their names. */
  private final List<String> keys;

  private final List<String> stages = new ArrayList<>();
  private final boolean addsNewborns;
  private final int living;
  private final int birthSeason;
  private final boolean holdsNewborns;
  private final boolean markedOpen;

  Outline(List<Entry> entries, RateColumns columns, Settings settings, Monitor monitor) {
    this.monitor = monitor;
    this.settings = settings;
    this.columns = columns;
    this.entries = entries;
    census = CensusTime.of(settings, columns);
    years =
        entries.stream()
            .collect(Collectors.groupingBy(Entry::year, LinkedHashMap::new, Collectors.toList()));
    seasons = ordered(LifeTableSettings.SEASONS, entry -> entry.text(Heading.SEASON));
    ages = entries.stream().anyMatch(entry -> Age.of(entry) != null) ? readAges() : null;
    keys =
        ages == null
            ? ordered(LifeTableSettings.STAGES, this::key)
            : ages.ages().stream().map(Numbers::exact).toList();
    Limits.checkStates(keys.size());
    living = countLiving();
    addsNewborns = needsNewborns();
    holdsNewborns = !addsNewborns && fillsFirstStage();
    birthSeason =
        entries.stream()
            .filter(entry -> entry.number(Heading.FERTILITY) > 0)
            .mapToInt(entry -> seasons.indexOf(entry.text(Heading.SEASON)))
            .filter(season -> season >= 0)
            .min()
            .orElse(0);
    markedOpen =
        entries.stream()
            .anyMatch(entry -> isOpen(entry) && key(entry).equals(keys.get(keys.size() - 1)));
    nameStages();
  }

  CensusTime census() {
    return census;
  }

  Map<String, List<Entry>> years() {
    return years;
  }

  /** The seasons; one without a name if the table has none. */
  List<String> seasons() {
    return seasons;
  }

  /** The first season in which any stage breeds. */
  int birthSeason() {
    return birthSeason;
  }

  /**
   * The season at whose end individuals become a step older. That is when the next newborns appear,
   * so that they spend every season in the first stage, wherever the census falls.
   */
  int ageingSeason() {
    return census == CensusTime.ENTRIES ? birthSeason : Math.floorMod(birthSeason - 1, seasons.size());
  }

  /** The stages of the life cycle, with any newborns that the table leaves out. */
  List<String> stages() {
    return stages;
  }

  /** The keys of the table's stages, also of those that nobody reaches. */
  List<String> keys() {
    return keys;
  }

  @Nullable AgeClasses ages() {
    return ages;
  }

  boolean addsNewborns() {
    return addsNewborns;
  }

  /** Whether survivorship falls to 0 within the table. */
  boolean diesOut() {
    return living < keys.size();
  }

  /** Whether the last stage is named as one without an end. */
  boolean isMarkedOpen() {
    return markedOpen;
  }

  /** Whether in any year some stay in the first stage, or shrink into it. */
  boolean holdsNewborns() {
    return holdsNewborns;
  }

  String key(Entry entry) {
    Age age = Age.of(entry);
    return age != null
        ? Numbers.exact(age.from())
        : entry.text(columns.has(Heading.STAGE) ? Heading.STAGE : Heading.AGE);
  }

  private boolean fillsFirstStage() {
    Set<String> held =
        entries.stream()
            .filter(entry -> letsStay(entry) && key(entry).equals(keys.get(0)))
            .map(entry -> entry.text(Heading.SEASON))
            .collect(Collectors.toSet());
    return held.containsAll(seasons)
        || entries.stream()
            .anyMatch(
                entry -> entry.number(Heading.SHRINKAGE) > 0 && keys.indexOf(key(entry)) == 1);
  }

  private boolean letsStay(Entry entry) {
    return columns.has(Heading.STASIS)
        ? entry.number(Heading.STASIS) > 0
        : entry.number(Heading.GROWTH) < 1 || entry.number(Heading.DURATION) > 1;
  }

  private static boolean isOpen(Entry entry) {
    Age age = Age.of(entry);
    return age == null ? entry.text(Heading.STAGE).endsWith("+") : age.open();
  }

  private AgeClasses readAges() {
    if (columns.has(Heading.DURATION) || columns.has(Heading.GROWTH)) {
      throw new BadInputException(
          "The ages in "
              + columns.quoted(Heading.AGE)
              + " already say when individuals move on, and so does "
              + columns.quoted(columns.has(Heading.GROWTH) ? Heading.GROWTH : Heading.DURATION)
              + ". If the ages are only names, choose them as the "
              + mention(Heading.STAGE.setting())
              + ".");
    }
    if (!settings.get(LifeTableSettings.STAGES).isEmpty()) {
      throw new BadSettingException(
          LifeTableSettings.STAGES, "The ages give the order. Leave this empty.");
    }
    for (Entry entry : entries) {
      if (Age.of(entry) == null) {
        throw new BadInputException(
            columns.quoted(Heading.AGE)
                + " in "
                + entry.place()
                + " is "
                + Names.quote(entry.text(Heading.AGE))
                + ", which is no age. Write it as in 3, 5-9 or 10+, or remove the row.");
      }
    }
    // A cohort's life table ends where its last member died.
    List<String> found =
        columns.has(Heading.LX)
            ? entries.stream().map(this::key).distinct().toList()
            : usual(listsOf(this::key));
    List<Double> sorted = found.stream().map(Numbers::parse).sorted().toList();
    for (Entry entry : entries) {
      if (isOpen(entry) && Numbers.parse(key(entry)) < sorted.get(sorted.size() - 1)) {
        throw new BadInputException(
            "The age class "
                + Names.quote(entry.text(Heading.AGE))
                + " in "
                + entry.place()
                + " has no end, but the table has older ones. Only the last can be open.");
      }
    }
    return AgeClasses.of(sorted, settings.get(LifeTableSettings.STEP));
  }

  private List<List<String>> listsOf(Function<Entry, String> name) {
    return years.values().stream()
        .map(rows -> rows.stream().map(name).distinct().toList())
        .toList();
  }

  /** The list that most years have, so that a slip in one year spoils only that year. */
  private static List<String> usual(List<List<String>> lists) {
    Map<Set<String>, Integer> votes = new HashMap<>();
    lists.forEach(list -> votes.merge(Set.copyOf(list), 1, Integer::sum));
    Map<List<String>, Integer> orders = new HashMap<>();
    lists.forEach(list -> orders.merge(list, 1, Integer::sum));
    return lists.stream()
        .max(
            Comparator.<List<String>>comparingInt(list -> votes.getOrDefault(Set.copyOf(list), 0))
                .thenComparingInt(List::size)
                .thenComparingInt(list -> orders.getOrDefault(list, 0)))
        .orElseThrow();
  }

  private List<String> ordered(Setting<List<String>> setting, Function<Entry, String> naming) {
    List<List<String>> lists = listsOf(naming);
    List<String> found = usual(lists);
    List<String> order = settings.get(setting);
    Set<String> names = Set.copyOf(found);
    if (order.isEmpty()
        && lists.stream().anyMatch(list -> !list.equals(found) && Set.copyOf(list).equals(names))) {
      monitor.warn(
          "The years do not agree on the order of their rows. The one in use is "
              + Names.list(found)
              + ". Confirm or change it under "
              + mention(setting)
              + ".");
    }
    requireKnown(setting, order, found);
    List<String> left = found.stream().filter(name -> !order.contains(name)).toList();
    if (!order.isEmpty() && !left.isEmpty()) {
      throw new BadSettingException(
          setting, "The list lacks " + Names.list(left) + ". List them all.");
    }
    return order.isEmpty() ? found : order;
  }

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

  private int countLiving() {
    Set<String> reached =
        entries.stream()
            .filter(entry -> entry.number(Heading.LX) != 0)
            .map(this::key)
            .collect(Collectors.toSet());
    int count = keys.size();
    while (count > 1 && !reached.contains(keys.get(count - 1))) {
      count--;
    }
    return count;
  }

  private boolean needsNewborns() {
    boolean given = settings.get(NEWBORN_SURVIVAL).isPresent();
    boolean older = ages != null && ages.ages().get(0) > 0;
    if (given && (census == CensusTime.ENTRIES || (ages != null && !older))) {
      throw new BadSettingException(
          NEWBORN_SURVIVAL,
          (census == CensusTime.ENTRIES
                  ? "The fertilities are taken as matrix entries, which include it."
                  : "The table begins at age 0, so it lists the newborns.")
              + " Leave this empty.");
    }
    boolean needed = census != CensusTime.ENTRIES && (given || older);
    if (needed && seasons.size() > 1) {
      throw new BadInputException(
          "With seasons the table must list the newborns too, with their survival in each season.");
    }
    return needed;
  }

  private void nameStages() {
    if (addsNewborns) {
      stages.add(ages == null ? "newborn" : Age.stage(0));
    }
    Map<String, String> names = new HashMap<>();
    for (Entry entry : entries) {
      String key = key(entry);
      names.putIfAbsent(
          key,
          ages == null
              ? key
              : columns.has(Heading.STAGE)
                  ? entry.text(Heading.STAGE)
                  : Age.stage(Numbers.parse(key)));
    }
    List<String> own =
        keys.subList(0, living).stream().map(key -> requireNonNull(names.get(key))).toList();
    // Several ages may be of one stage.
    boolean byAge = ages != null && Set.copyOf(own).size() < own.size();
    for (int i = 0; i < living; i++) {
      stages.add(byAge ? Age.stage(Numbers.parse(keys.get(i))) : own.get(i));
    }
    MatrixMember.checkStages(stages);
    String last = stages.get(stages.size() - 1);
    if (SUMMARIES.contains(TableSpec.plain(last))) {
      throw new BadInputException(
          "The last row, "
              + Names.quote(last)
              + ", looks like a summary and not like a stage. Remove or rename it.");
    }
  }
}
