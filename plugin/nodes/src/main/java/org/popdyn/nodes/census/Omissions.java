package org.popdyn.nodes.census;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;

/** Warns of the rows, cells and columns of a census table that the rates leave out. */
record Omissions(CensusColumns columns, Monitor monitor) {
  void reportStageless(List<String> places) {
    warn(places, "no stage", "Such rows are left out.");
  }

  /** For rows whose fates have been looked up, and the columns of their offspring or fruits. */
  void report(List<Sighting> all, Set<Integer> yieldColumns) {
    List<Sighting> living = all.stream().filter(Sighting::isLiving).toList();
    Schedule schedule = new Schedule(all);
    if (columns.needsTime() && !schedule.beforeGaps().isEmpty()) {
      monitor.warn(
          "The interval after the census "
              + Names.list(schedule.beforeGaps())
              + " is longer than usual, so no fates or recruits are looked up across it. If it is one step, number the censuses 1, 2, 3 instead.");
    }
    warnOfUnreadCounts(living, yieldColumns);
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
  }

  /** Real individuals share their fates, so rows that are all different are probably totals. */
  private void warnOfUnreadCounts(List<Sighting> living, Set<Integer> yieldColumns) {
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
}
