package org.popdyn.nodes.plot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.Numbers;

/**
 * The values of one column in one group, in order of x. A y value that cannot be drawn is NaN.
 *
 * @param quantity the name under which it shares a colour and a panel with others
 * @param group empty if its table has no group column
 * @param bands those around it
 */
// The series of a group share one array for x, and nothing changes or compares them.
@SuppressWarnings("ArrayRecordComponent")
record Series(
    Role role,
    String column,
    String quantity,
    String group,
    double[] x,
    double[] y,
    List<Band> bands) {

  enum Role {
    LINE,
    /** Observations in the table of the lines. */
    POINTS,
    /** Observations from a second table. */
    OVERLAY
  }

  /** An edge that is missing is NaN. It may be infinite, or too low for a logarithmic axis. */
  record Band(String name, double[] lower, double[] upper) {
    double meanWidth() {
      return IntStream.range(0, lower.length)
          .mapToDouble(i -> upper[i] - lower[i])
          .filter(width -> !Double.isNaN(width))
          .average()
          .orElse(0);
    }
  }

  /** Spells the groups of observations as the data does, where one has 4 and the other 4.0. */
  static List<Series> matchGroups(List<Series> all) {
    Set<String> groups = new HashSet<>();
    Map<Double, String> byNumber = new HashMap<>();
    for (Series series : all) {
      if (!series.observed() && groups.add(series.group)) {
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

  boolean observed() {
    return role != Role.LINE;
  }

  private Series inGroup(String other) {
    return new Series(role, column, quantity, other, x, y, bands);
  }

  Series of(String otherQuantity) {
    return new Series(role, column, otherQuantity, group, x, y, bands);
  }

  Series withoutBands() {
    return new Series(role, column, quantity, group, x, y, List.of());
  }

  /** Its values and the edges of its bands. */
  Stream<double[]> heights() {
    return Stream.concat(
        Stream.of(y), bands.stream().flatMap(band -> Stream.of(band.lower(), band.upper())));
  }

  /** A name that tells it from every other series. */
  String fullName() {
    return column + (group.isEmpty() ? "" : ", " + group) + (observed() ? " (observed)" : "");
  }
}
