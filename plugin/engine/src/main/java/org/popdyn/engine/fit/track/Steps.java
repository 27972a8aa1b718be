package org.popdyn.engine.fit.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popdyn.engine.fit.data.Group;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.fit.data.Plan;

/**
 * The observations of a group as they count one step ahead. What varies there is the population, so
 * replicates tell no more than their mean, and a long step varies more than a short one.
 */
final class Steps {
  private Steps() {}

  /**
   * One observation for each time and variable, whose weight falls with the time since the model
   * was last set to that variable, as the variance of a random walk grows.
   */
  static List<Observation> of(Group group, Plan plan, Anchors anchors) {
    double usual = usualGap(plan);
    List<Observation> steps = new ArrayList<>();
    double[] lastSet = new double[plan.variables().size()];
    Arrays.fill(lastSet, group.firstTime());
    boolean[] anchored = new boolean[lastSet.length];
    anchors.inOrder().forEach(variable -> anchored[variable] = true);
    double before = group.firstTime();
    for (List<Observation> atOneTime : by(group.observations(), Observation::time)) {
      double time = atOneTime.get(0).time();
      for (List<Observation> replicates : by(atOneTime, Observation::variable)) {
        Observation one = replicates.get(0);
        double gap = time - (anchored[one.variable()] ? lastSet[one.variable()] : before);
        // A count is never more precise than its distribution, however short the step.
        double share = plan.errors().ofCounts() ? Math.min(1, usual / gap) : usual / gap;
        double weight = mean(replicates, Observation::weight);
        if (gap > 0 && weight > 0) {
          steps.add(
              new Observation(
                  one.variable(),
                  time,
                  mean(replicates, Observation::value),
                  weight * share,
                  one.place()));
        }
        lastSet[one.variable()] = time;
      }
      before = time;
    }
    return steps;
  }

  /** The median time between observations, in all groups. */
  static double usualGap(Plan plan) {
    double[] gaps =
        plan.groups().stream()
            .map(Group::times)
            .flatMapToDouble(
                times -> IntStream.range(1, times.length).mapToDouble(i -> times[i] - times[i - 1]))
            .sorted()
            .toArray();
    return gaps.length == 0 ? 1 : gaps[(gaps.length - 1) / 2];
  }

  private static <K> Collection<List<Observation>> by(
      List<Observation> all, Function<Observation, K> key) {
    return all.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static double mean(List<Observation> all, ToDoubleFunction<Observation> part) {
    return all.stream().mapToDouble(part).average().orElseThrow();
  }
}
