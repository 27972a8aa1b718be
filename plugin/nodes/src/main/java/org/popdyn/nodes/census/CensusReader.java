package org.popdyn.nodes.census;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.matrixtable.Cells;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;

/** Reads the rows of a census table, and warns of what it must leave out. */
final class CensusReader {
  private static final double MOST_IN_A_ROW = 1e12;

  private final Settings settings;
  private final CensusColumns columns;
  private final Vocabulary words;
  private final Set<Integer> yieldColumns = new TreeSet<>();
  private final Monitor monitor;
  private final Map<List<String>, List<String>> shared = new HashMap<>();

  /** An individual at a census. */
  private record Visit(List<String> id, double time) {}

  CensusReader(
      Settings settings,
      CensusColumns columns,
      Vocabulary words,
      Collection<Integer> offspring,
      Monitor monitor) {
    this.settings = settings;
    this.columns = columns;
    this.words = words;
    this.monitor = monitor;
    yieldColumns.addAll(offspring);
    if (columns.fruits() >= 0) {
      yieldColumns.add(columns.fruits());
    }
    if (columns.count() >= 0
        && !yieldColumns.isEmpty()
        && settings.get(CensusSettings.OFFSPRING_OF).equals(CensusSettings.ASK)) {
      throw new BadSettingException(
          CensusSettings.OFFSPRING_OF,
          "The column "
              + Names.quote(columns.name(columns.count()))
              + " says how many individuals a row stands for. Choose whether a row's offspring are those of each of them, or of all together.");
    }
  }

  /** The rows, with those of individuals that are already dead. */
  List<Sighting> read(Table table) {
    List<Sighting> all = new ArrayList<>();
    List<String> stageless = new ArrayList<>();
    Cells.forEachRow(
        table,
        monitor,
        row -> {
          String stage = words.read(row, columns.stage(), "stage");
          if (stage == null) {
            stageless.add(row.place());
          } else {
            all.add(sighting(row, stage));
          }
        });
    warn(stageless, "no stage", "Such rows are left out.");
    List<Sighting> linked = link(all);
    List<Sighting> living = linked.stream().filter(Sighting::isLiving).toList();
    if (living.stream().allMatch(each -> each.fate() == null)) {
      throw new BadInputException(
          "The table has no individual with both a stage and a fate, so there is no matrix.");
    }
    Schedule schedule = new Schedule(all);
    if (columns.needsTime() && !schedule.beforeGaps().isEmpty()) {
      monitor.warn(
          "The interval after the census "
              + Names.list(schedule.beforeGaps())
              + " is longer than usual, so no fates or recruits are looked up across it. If it is one step, number the censuses 1, 2, 3 instead.");
    }
    warnOfUnreadCounts(living);
    warn(
        places(
            living,
            each ->
                each.fate() == null
                    && (columns.fate() >= 0 || !Double.isNaN(schedule.after(each.time())))),
        columns.fate() >= 0 ? "no fate" : "no record at the next census",
        "These are not counted as deaths, but left out of survival. If they died, record them as dead.");
    yieldColumns.forEach(
        column ->
            warn(
                places(living, each -> !each.yields().containsKey(column)),
                "nothing in " + Names.quote(columns.name(column)),
                "These are left out of their stage's mean, which is 0 if no row has a number. If they mean none, choose that missing offspring counts are zero."));
    return linked;
  }

  /** Real individuals share their fates, so rows that are all different are probably totals. */
  private void warnOfUnreadCounts(List<Sighting> living) {
    List<String> unread =
        columns.spare().stream()
            .filter(
                column ->
                    columns.spec().column(column).isNumber() && !yieldColumns.contains(column))
            .map(columns::name)
            .toList();
    if (columns.count() < 0
        && columns.ids().isEmpty()
        && !unread.isEmpty()
        && living.stream()
                .map(each -> Arrays.asList(each.group(), each.time(), each.stage(), each.fate()))
                .distinct()
                .count()
            == living.size()) {
      monitor.warn(
          "Each row is read as one individual, but no two have the same stage and fate. If a row stands for several, choose the count column from "
              + Names.list(unread)
              + ".");
    }
  }

  private static List<String> places(List<Sighting> sightings, Predicate<Sighting> test) {
    return sightings.stream().filter(test).map(Sighting::place).toList();
  }

  private void warn(List<String> places, String what, String consequence) {
    if (!places.isEmpty()) {
      monitor.warn(
          (places.size() == 1
                  ? "One row has " + what + " ("
                  : places.size() + " rows have " + what + " (the first is ")
              + places.get(0)
              + "). "
              + consequence);
    }
  }

  private Sighting sighting(Row row, String stage) {
    String fate = columns.fate() < 0 ? null : words.read(row, columns.fate(), "fate");
    long count = count(row);
    Map<Integer, Double> yields = new HashMap<>();
    boolean zero = settings.get(CensusSettings.MISSING_OFFSPRING).equals(CensusSettings.ZERO);
    boolean each = settings.get(CensusSettings.OFFSPRING_OF).equals(CensusSettings.EACH);
    for (int column : yieldColumns) {
      if (!row.isMissing(column)) {
        double amount = amount(row, column);
        if (count == 0 && amount > 0 && !each) {
          throw fault(row, column, "The row counts no individual that could have had them.");
        }
        yields.put(column, each || count == 0 ? amount : amount / (double) count);
      } else if (zero) {
        yields.put(column, 0.0);
      }
    }
    Sighting sighting =
        new Sighting(
            row.place(),
            names(row, columns.groups()),
            id(row),
            time(row),
            stage,
            fate,
            count,
            Map.copyOf(yields));
    if (stage.equals(Vocabulary.DEAD) && sighting.survived()) {
      throw fault(
          row,
          columns.stage(),
          "But its fate is to be alive. If it was dormant, give it a stage for that.");
    }
    return sighting;
  }

  private List<String> id(Row row) {
    return columns.fate() >= 0 && columns.ids().stream().anyMatch(row::isMissing)
        ? List.of()
        : names(row, columns.ids());
  }

  private List<String> names(Row row, List<Integer> positions) {
    List<String> names = positions.stream().map(column -> name(row, column)).toList();
    return shared.computeIfAbsent(names, unused -> names);
  }

  private String name(Row row, int column) {
    if (columns.spec().column(column).isNumber() && row.isMissing(column)) {
      throw fault(row, column, "Fill it in, or remove the row.");
    }
    return Cells.name(row, column, columns.spec());
  }

  private double time(Row row) {
    double time = columns.time() < 0 ? Double.NaN : row.number(columns.time());
    if (columns.needsTime() && !Double.isFinite(time)) {
      throw fault(
          row,
          columns.time(),
          "It must be a number, such as the year, that puts the censuses in order.");
    }
    return time;
  }

  private long count(Row row) {
    double count = columns.count() < 0 ? 1 : row.number(columns.count());
    if (!(count >= 0 && count <= MOST_IN_A_ROW && count == Math.rint(count))) {
      throw fault(
          row,
          columns.count(),
          "It must be a whole number of individuals, from 0 to a million million.");
    }
    return (long) count;
  }

  private double amount(Row row, int column) {
    double amount = row.number(column);
    if (!(amount >= 0 && amount < Double.POSITIVE_INFINITY)) {
      throw fault(row, column, "It must be a number, 0 or more.");
    }
    return amount;
  }

  private BadInputException fault(Row row, int column, String advice) {
    return new BadInputException(
        "The cell in "
            + row.place()
            + ", column "
            + Names.quote(columns.name(column))
            + " is "
            + (row.isMissing(column) ? "missing" : Names.quote(requireNonNull(row.text(column))))
            + ". "
            + advice);
  }

  /** Looks fates up at the next census where the table has none. */
  private List<Sighting> link(List<Sighting> all) {
    Map<Visit, Sighting> visits = new HashMap<>();
    List<String> repeats = new ArrayList<>();
    for (Sighting each : all) {
      boolean named = !each.id().isEmpty() && !Double.isNaN(each.time());
      Sighting twin = named ? visits.putIfAbsent(new Visit(each.id(), each.time()), each) : null;
      if (twin != null) {
        repeats.add(twin.place() + " and " + each.place());
      }
    }
    if (!repeats.isEmpty()) {
      String message =
          "The same individual is recorded twice at one census, in "
              + repeats.get(0)
              + (repeats.size() > 1 ? ", and so are " + (repeats.size() - 1) + " more" : "")
              + ". Remove the repeat, or choose individual and census columns that tell the rows apart.";
      if (columns.fate() < 0) {
        throw new BadInputException(message);
      }
      monitor.warn(message + " Both rows are counted.");
    }
    if (columns.fate() >= 0) {
      return all;
    }
    Schedule schedule = new Schedule(all);
    List<Sighting> linked = new ArrayList<>();
    for (Sighting each : all) {
      Sighting next = visits.get(new Visit(each.id(), schedule.after(each.time())));
      Sighting whole = each.withFate(next == null ? null : next.stage());
      if (next != null && each.stage().equals(Vocabulary.DEAD) && whole.survived()) {
        throw new BadInputException(
            "The individual that is dead in "
                + each.place()
                + " is alive in "
                + next.place()
                + ". If it was dormant, give it a stage for that.");
      }
      linked.add(whole);
    }
    return linked;
  }
}
