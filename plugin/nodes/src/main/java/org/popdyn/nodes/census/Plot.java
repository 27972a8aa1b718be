package org.popdyn.nodes.census;

import java.util.List;
import java.util.NavigableMap;

/** The rows of one place, by census. An area that is not divided is one plot without a name. */
record Plot(String name, NavigableMap<Double, List<Sighting>> rows) {
  List<Sighting> living(double time) {
    return rows.getOrDefault(time, List.of()).stream().filter(Sighting::isLiving).toList();
  }

  /** Without rows, a plot was empty if all in it had died, and otherwise was not visited. */
  boolean isSearched(double time) {
    Double last = rows.floorKey(time);
    return last != null && (last == time || living(last).stream().noneMatch(Plot::mayLive));
  }

  /** Any of its rows, for the values that all of them share. */
  Sighting anyRow() {
    return rows.firstEntry().getValue().get(0);
  }

  private static boolean mayLive(Sighting each) {
    return !Vocabulary.DEAD.equals(each.fate());
  }
}
