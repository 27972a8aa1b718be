package org.popdyn.nodes.census;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row of a census.
 *
 * @param group the values of the grouping columns
 * @param plot the values of the plot columns
 * @param id the values of the individual columns, or none if the individual has no name
 * @param time the census, or NaN if it is not known
 * @param fate the next stage, {@link Vocabulary#DEAD}, or null if it is unknown
 * @param count how many individuals the row stands for
 * @param yields what each of them produced, by the column's position; unknown amounts are absent
 */
record Sighting(
    String place,
    List<String> group,
    List<String> plot,
    List<String> id,
    double time,
    String stage,
    @Nullable String fate,
    long count,
    Map<Integer, Double> yields) {

  Sighting withFate(@Nullable String next) {
    return new Sighting(place, group, plot, id, time, stage, next, count, yields);
  }

  boolean isLiving() {
    return count > 0 && !stage.equals(Vocabulary.DEAD);
  }

  boolean survived() {
    return fate != null && !fate.equals(Vocabulary.DEAD);
  }
}
