package org.popdyn.engine.fit.data;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.popdyn.engine.Names;

/**
 * The observations of one population.
 *
 * @param name empty if the data are not divided into groups
 * @param known parameters whose values for this group are given, such as a treatment
 * @param observations at least one, in the order of their times
 */
public record Group(String name, Map<String, Double> known, List<Observation> observations) {
  public Group {
    known = Map.copyOf(known);
    observations =
        observations.stream().sorted(Comparator.comparingDouble(Observation::time)).toList();
  }

  public double firstTime() {
    return observations.get(0).time();
  }

  public double lastTime() {
    return observations.get(observations.size() - 1).time();
  }

  /** The time after a share of the span of the observations. */
  public double timeAt(double share) {
    return lastTime() - (1 - share) * (lastTime() - firstTime());
  }

  /** The times at which anything was observed. */
  public double[] times() {
    return observations.stream().mapToDouble(Observation::time).distinct().toArray();
  }

  /** The mean of a variable's observations, by their time. */
  public Map<Double, Double> means(int variable) {
    return observations.stream()
        .filter(each -> each.variable() == variable)
        .collect(
            Collectors.groupingBy(
                Observation::time,
                LinkedHashMap::new,
                Collectors.averagingDouble(Observation::value)));
  }

  /** Words that follow a name in a sentence, to say that it is this group's. */
  public String mention() {
    return name.isEmpty() ? "" : " in the group " + Names.quote(name);
  }
}
