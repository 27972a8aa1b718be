package org.popdyn.nodes.lifetable;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Spellings;

/**
 * The seasons and stages of one year, in order.
 *
 * @param seasons one without a name if the table has none
 * @param keys what tells the stages apart: their ages, or else their names
 * @param mayEndEarly whether it is a cohort's life table, which ends where its last member died
 */
record YearLayout(
    List<String> seasons, List<String> keys, @Nullable AgeClasses ages, boolean mayEndEarly) {

  /** Refuses rows whose names or ages make no sense, whatever the other years have. */
  static YearLayout of(List<Entry> rows, RateColumns columns, Settings settings) {
    rows.forEach(entry -> requireNames(entry, columns));
    List<String> seasons =
        ordered(LifeTableSettings.SEASONS, settings, rows, entry -> entry.text(Heading.SEASON));
    boolean aged = rows.stream().anyMatch(entry -> Age.of(entry, Heading.AGE) != null);
    AgeClasses ages = aged ? AgeReader.read(rows, columns, settings) : null;
    List<String> keys =
        ages == null
            ? ordered(LifeTableSettings.STAGES, settings, rows, Entry::key)
            : ages.ages().stream().map(Numbers::exact).toList();
    Limits.checkStates(keys.size());
    boolean cohort = aged && columns.has(Heading.LX) && rows.stream().noneMatch(Entry::isOpen);
    return new YearLayout(seasons, keys, ages, cohort);
  }

  /** The layout that holds the most years, so that a slip in one year spoils only that year. */
  static YearLayout usual(Collection<YearLayout> years) {
    Map<YearLayout, Integer> counts = new LinkedHashMap<>();
    years.forEach(year -> counts.merge(year, 1, Integer::sum));
    Map<YearLayout, Integer> votes = new LinkedHashMap<>();
    for (YearLayout layout : counts.keySet()) {
      counts.forEach(
          (year, count) -> votes.merge(layout, layout.holds(year) ? count : 0, Integer::sum));
    }
    return counts.keySet().stream()
        .max(
            Comparator.<YearLayout>comparingInt(layout -> votes.getOrDefault(layout, 0))
                .thenComparingInt(layout -> layout.keys.size() * layout.seasons.size())
                .thenComparingInt(layout -> counts.getOrDefault(layout, 0)))
        .orElseThrow();
  }

  /** Whether a year means the same in this layout as in its own. */
  boolean holds(YearLayout year) {
    if (!Set.copyOf(seasons).equals(Set.copyOf(year.seasons))) {
      return false;
    }
    if (ages == null || year.ages == null) {
      return ages == null && year.ages == null && Set.copyOf(keys).equals(Set.copyOf(year.keys));
    }
    int count = year.keys.size();
    return ages.equals(year.ages)
        || (year.mayEndEarly
            && count < keys.size()
            && keys.subList(0, count).equals(year.keys)
            && (count == 1 || ages.step() == year.ages.step()));
  }

  private static void requireNames(Entry entry, RateColumns columns) {
    for (Heading heading : Heading.inSteps()) {
      if (heading.holdsNames() && columns.has(heading) && !entry.has(heading)) {
        throw Entry.missing(columns.quoted(heading), entry.place());
      }
    }
  }

  private static List<String> ordered(
      Setting<List<String>> setting,
      Settings settings,
      List<Entry> rows,
      Function<Entry, String> naming) {
    List<String> found = rows.stream().map(naming).distinct().toList();
    List<String> order = new Spellings(found).of(settings.get(setting));
    LifeTableSettings.requireKnown(setting, order, found);
    List<String> left = found.stream().filter(name -> !order.contains(name)).toList();
    if (!order.isEmpty() && !left.isEmpty()) {
      throw new BadSettingException(
          setting, "The list lacks " + Names.list(left) + ". List them all.");
    }
    return order.isEmpty() ? found : order;
  }
}
