package org.popdyn.nodes.plot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.Numbers;

/**
 * The values of one column in one group, in order of x. A y value that cannot be drawn is NaN.
 *
 * @param quantity the name under which it shares a colour and a panel with others
 * @param group empty if its table has no group column
 */
// The series of a group share one array for x, and nothing changes or compares them.
@SuppressWarnings("ArrayRecordComponent")
record Series(
    boolean observed, String column, String quantity, String group, double[] x, double[] y) {

  /** Spells the groups of observations as the data does, where one has 4 and the other 4.0. */
  static List<Series> matchGroups(List<Series> all) {
    Set<String> groups = new HashSet<>();
    Map<Double, String> byNumber = new HashMap<>();
    for (Series series : all) {
      if (!series.observed && groups.add(series.group)) {
        byNumber.putIfAbsent(Numbers.parse(series.group), series.group);
      }
    }
    byNumber.remove(Double.NaN);
    return all.stream()
        .map(
            series ->
                groups.contains(series.group)
                    ? series
                    : series.inGroup(
                        byNumber.getOrDefault(Numbers.parse(series.group), series.group)))
        .toList();
  }

  private Series inGroup(String other) {
    return new Series(observed, column, quantity, other, x, y);
  }

  /** A name that tells it from every other series. */
  String fullName() {
    return column + (group.isEmpty() ? "" : ", " + group) + (observed ? " (observed)" : "");
  }
}
