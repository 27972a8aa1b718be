package org.popdyn.nodes.census;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.setting.BadSettingException;

/**
 * The plots, and the group that each is in at each census. A plot stays the same place while its
 * group changes, as with the weather or a fire. A grouping column that has several values in one
 * plot at one census can only be taken to divide the plot into smaller places.
 */
final class Places {
  /** The plots of one group at one time. */
  record Census(List<String> group, double time) {}

  /** Something on which a grouping column may depend, from a row of a plot and a time. */
  private interface Key extends BiFunction<Sighting, Double, List<?>> {}

  /** A key on which a grouping column does depend, with the column's values. */
  private record Rule(Key key, Map<List<?>, String> values) {}

  /** A plot without rows at a census, and those of its grouping values that can be told. */
  private record Stray(Plot plot, Map<Integer, String> known) {}

  private final CensusColumns columns;

  /** By their positions in a group, the columns that divide plots, each with an example. */
  private final Map<Integer, String> dividers = new TreeMap<>();

  private final Map<Census, List<Plot>> members = new HashMap<>();
  private final Map<Double, List<Stray>> strays = new HashMap<>();

  Places(List<Sighting> all, CensusColumns columns) {
    this.columns = columns;
    findDividers(all);
    Map<List<String>, Plot> plots = new LinkedHashMap<>();
    for (Sighting each : all) {
      plots
          .computeIfAbsent(placeOf(each), name -> new Plot(String.join("/", name), new TreeMap<>()))
          .rows()
          .computeIfAbsent(each.time(), time -> new ArrayList<>())
          .add(each);
    }
    List<List<Rule>> rules =
        IntStream.range(0, columns.groups().size())
            .mapToObj(position -> rules(position, plots.values()))
            .toList();
    for (double time : all.stream().mapToDouble(Sighting::time).distinct().toArray()) {
      plots.values().forEach(plot -> assign(plot, time, rules));
    }
  }

  /** The plots that were in the group at that time, with or without rows. */
  List<Plot> of(Census census) {
    return members.getOrDefault(census, List.of());
  }

  /** The plots without rows at that time, of which nothing tells whether they were in the group. */
  List<Plot> perhapsOf(Census census) {
    return strays.getOrDefault(census.time(), List.of()).stream()
        .filter(
            stray ->
                stray.known().entrySet().stream()
                    .allMatch(value -> census.group().get(value.getKey()).equals(value.getValue())))
        .map(Stray::plot)
        .toList();
  }

  /** What was assumed of groups that share a plot, if any do. */
  Optional<String> doubt() {
    List<Integer> dividing = dividers.keySet().stream().map(columns.groups()::get).toList();
    List<String> names =
        Stream.concat(columns.plots().stream(), dividing.stream()).map(columns::name).toList();
    return dividers.values().stream()
        .findFirst()
        .map(
            example ->
                example
                    + ", so the table does not tell whose fruits the recruits came from. Each group is given the recruits that are listed in it, which is right only for fixed places, or kinds that breed true. If so, choose "
                    + Names.list(names)
                    + " as the plot columns. For a treatment that moves, choose the columns that name its plots. For kinds such as sexes, pool them, or use a column of each parent's offspring.");
  }

  private void findDividers(List<Sighting> all) {
    Map<List<?>, Sighting> firsts = new HashMap<>();
    for (Sighting each : all) {
      Sighting first = firsts.computeIfAbsent(List.of(each.plot(), each.time()), key -> each);
      for (int i = 0; i < columns.groups().size(); i++) {
        if (columns.groups().get(i) != columns.time()
            && !first.group().get(i).equals(each.group().get(i))) {
          dividers.computeIfAbsent(i, position -> example(position, first, each));
        }
      }
    }
    String seasons = dividers.get(columns.groups().indexOf(columns.season()));
    if (seasons != null) {
      throw new BadSettingException(
          CensusSettings.TIME_COLUMN,
          seasons
              + ", so the recruits of the next season cannot be found. Choose a column that numbers the censuses of all seasons in order: 1, 2, 3.");
    }
  }

  private String example(int position, Sighting one, Sighting other) {
    return "The column "
        + Names.quote(columns.name(columns.groups().get(position)))
        + " has both "
        + Names.quote(one.group().get(position))
        + " and "
        + Names.quote(other.group().get(position))
        + (one.plot().isEmpty() ? "" : " in the plot " + Names.quote(String.join("/", one.plot())))
        + " at the census "
        + Numbers.exact(one.time());
  }

  private List<String> placeOf(Sighting each) {
    return dividers.isEmpty()
        ? each.plot()
        : Stream.concat(each.plot().stream(), dividers.keySet().stream().map(each.group()::get))
            .toList();
  }

  /**
   * How to tell a grouping value where a plot has no rows: the column may go with the plot (soil),
   * with the census (weather), or with the census and one plot column (a fire at a site).
   */
  private List<Rule> rules(int position, Collection<Plot> plots) {
    List<Key> keys = new ArrayList<>();
    if (columns.groups().get(position) != columns.time()) {
      keys.add((row, time) -> placeOf(row));
    }
    keys.add((row, time) -> List.of(time));
    IntStream.range(0, columns.plots().size() + dividers.size())
        .forEach(part -> keys.add((row, time) -> List.of(time, placeOf(row).get(part))));
    List<Sighting> visits =
        plots.stream()
            .flatMap(plot -> plot.rows().values().stream())
            .map(rows -> rows.get(0))
            .toList();
    return keys.stream().flatMap(key -> Stream.ofNullable(rule(key, position, visits))).toList();
  }

  private static @Nullable Rule rule(Key key, int position, List<Sighting> visits) {
    Map<List<?>, String> values = new HashMap<>();
    for (Sighting each : visits) {
      String value = each.group().get(position);
      if (!values.computeIfAbsent(key.apply(each, each.time()), unused -> value).equals(value)) {
        return null;
      }
    }
    return new Rule(key, values);
  }

  private void assign(Plot plot, double time, List<List<Rule>> rules) {
    List<Sighting> rows = plot.rows().get(time);
    if (rows != null) {
      join(plot, rows.get(0).group(), time);
      return;
    }
    Map<Integer, String> known = new TreeMap<>();
    for (int i = 0; i < rules.size(); i++) {
      for (Rule rule : rules.get(i)) {
        known.computeIfAbsent(
            i, position -> rule.values().get(rule.key().apply(plot.anyRow(), time)));
      }
    }
    if (known.size() == rules.size()) {
      join(plot, List.copyOf(known.values()), time);
    } else {
      strays.computeIfAbsent(time, unused -> new ArrayList<>()).add(new Stray(plot, known));
    }
  }

  private void join(Plot plot, List<String> group, double time) {
    members.computeIfAbsent(new Census(group, time), census -> new ArrayList<>()).add(plot);
  }
}
