package org.popdyn.nodes.census;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.census.Sample.Amount;
import org.popdyn.nodes.census.Slot.Kind;

/** Sorts the records into groups, and gives each group the recruits of its next census. */
final class Groups {
  /** The name of the only matrix where there are no groups. */
  static final String POOLED = "pooled";

  /**
   * The records of one matrix.
   *
   * @param values its values in the grouping columns
   */
  record Group(List<String> values, Sample sample) {
    String name() {
      return values.isEmpty() ? POOLED : String.join("/", values);
    }
  }

  /** A census of one place, which is a group but for its time. */
  private record Census(List<String> place, double time) {}

  private final CensusColumns columns;
  private final Pathways pathways;
  private final Schedule schedule;
  private final Map<List<String>, List<Sighting>> byGroup = new LinkedHashMap<>();
  private final Map<Census, List<Sighting>> byCensus = new HashMap<>();

  /** Takes all rows, since those of the dead also show that a census took place. */
  Groups(List<Sighting> all, CensusColumns columns, Pathways pathways) {
    this.columns = columns;
    this.pathways = pathways;
    schedule = new Schedule(all);
    for (Sighting each : all) {
      if (each.isLiving()) {
        byGroup.computeIfAbsent(each.group(), group -> new ArrayList<>()).add(each);
      }
      if (columns.fruits() >= 0) {
        byCensus.computeIfAbsent(censusOf(each), census -> new ArrayList<>()).add(each);
      }
    }
  }

  /** The groups in which any fate is known, by their values. */
  List<Group> each(Monitor monitor) {
    List<List<String>> keys = new ArrayList<>(byGroup.keySet());
    keys.sort(
        (one, other) ->
            Arrays.compare(
                one.toArray(String[]::new),
                other.toArray(String[]::new),
                Comparator.comparingDouble(Numbers::parse)
                    .thenComparing(Comparator.naturalOrder())));
    List<Group> groups = new ArrayList<>();
    List<String> fateless = new ArrayList<>();
    Map<String, String> spellings = new HashMap<>();
    for (List<String> key : keys) {
      monitor.progress(0);
      List<Sighting> own = requireNonNull(byGroup.get(key));
      Group group = new Group(key, sample(List.of(own)));
      String twin =
          spellings.put(key.stream().map(Vocabulary::key).toList().toString(), group.name());
      if (twin != null) {
        monitor.warn(
            Names.quote(group.name())
                + " ("
                + own.get(0).place()
                + ") is read as another group than "
                + Names.quote(twin)
                + ". If they are one, spell them alike.");
      }
      if (own.stream().anyMatch(each -> each.fate() != null)) {
        groups.add(group);
      } else if (columns.fate() >= 0
          || own.stream().anyMatch(each -> !Double.isNaN(schedule.after(each.time())))) {
        fateless.add(group.name());
      }
    }
    if (!fateless.isEmpty()) {
      monitor.warn("There is no matrix for " + Names.list(fateless) + ", where no fate is known.");
    }
    return groups;
  }

  /** All groups together. */
  Sample pool() {
    return sample(byGroup.values());
  }

  private Sample sample(Collection<List<Sighting>> groups) {
    Sample.Builder builder = new Sample.Builder();
    Set<Census> censuses = new HashSet<>();
    for (List<Sighting> group : groups) {
      for (Sighting each : group) {
        builder.add(each, amounts(each));
        censuses.add(censusOf(each));
      }
    }
    censuses.removeIf(census -> columns.fruits() < 0 || !hasKnownRecruits(census));
    censuses.forEach(census -> addRecruitment(census, builder));
    return builder.build(censuses.size());
  }

  private void addRecruitment(Census census, Sample.Builder builder) {
    for (Sighting each : living(census)) {
      Double fruits = each.yields().get(columns.fruits());
      builder.addTotal(
          new Slot(fruits == null ? Kind.UNCOUNTED : Kind.SOWN, each.stage()),
          (double) each.count() * (fruits == null ? 1 : fruits));
      String fate = each.fate();
      if (fate != null && pathways.recruits().contains(fate)) {
        builder.addTotal(new Slot(Kind.RECRUITED, fate), (double) -each.count());
      }
    }
    for (Sighting each : living(next(census))) {
      if (pathways.recruits().contains(each.stage())) {
        builder.addTotal(new Slot(Kind.RECRUITED, each.stage()), (double) each.count());
      }
    }
  }

  private List<Sighting> living(Census census) {
    return byCensus.getOrDefault(census, List.of()).stream().filter(Sighting::isLiving).toList();
  }

  private static List<Amount> amounts(Sighting each) {
    List<Amount> amounts = new ArrayList<>();
    String stage = each.stage();
    String fate = each.fate();
    amounts.add(new Amount(new Slot(fate == null ? Kind.LOST : Kind.FOLLOWED, stage), 1));
    if (fate != null) {
      amounts.add(new Amount(new Slot(Kind.FATE, stage, fate), 1));
    }
    each.yields()
        .forEach(
            (column, amount) -> {
              amounts.add(new Amount(new Slot(Kind.COUNTED, stage, column), 1));
              amounts.add(new Amount(new Slot(Kind.YIELD, stage, column), amount));
            });
    return amounts;
  }

  /**
   * A place without rows at the next census had no recruits if all had died, and otherwise was not
   * visited.
   */
  private boolean hasKnownRecruits(Census census) {
    Census next = next(census);
    return !Double.isNaN(next.time())
        && (byCensus.containsKey(next)
            || living(census).stream().allMatch(each -> Vocabulary.DEAD.equals(each.fate())));
  }

  private Census next(Census census) {
    return new Census(census.place(), schedule.after(census.time()));
  }

  private Census censusOf(Sighting each) {
    List<String> place = new ArrayList<>(each.group());
    int time = columns.groups().indexOf(columns.time());
    if (time >= 0) {
      place.remove(time);
    }
    return new Census(place, each.time());
  }
}
