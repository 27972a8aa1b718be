package org.popdyn.nodes.census;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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

  private final CensusColumns columns;
  private final Schedule schedule;
  private final Map<List<String>, List<Sighting>> byGroup = new LinkedHashMap<>();
  private final @Nullable Recruitment recruitment;

  /** Takes all rows, since those of the dead also show that a census took place. */
  Groups(List<Sighting> all, CensusColumns columns, Pathways pathways) {
    this.columns = columns;
    schedule = new Schedule(all);
    for (Sighting each : all) {
      if (each.isLiving()) {
        byGroup.computeIfAbsent(each.group(), group -> new ArrayList<>()).add(each);
      }
    }
    recruitment = columns.fruits() < 0 ? null : new Recruitment(all, columns, pathways, schedule);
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
    groups.forEach(group -> group.forEach(each -> builder.add(each, amounts(each))));
    if (recruitment != null) {
      recruitment.addTo(builder, groups);
    }
    return builder.build();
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
}
