package org.popdyn.nodes.census;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.popdyn.engine.Names;

/** The moves between stages that survivors made, in all groups together. */
final class StageGraph {
  private final Map<String, Map<String, Double>> moves = new HashMap<>();
  private final Map<String, Double> followed = new HashMap<>();
  private final Set<String> recorded = new TreeSet<>();
  private final Set<String> entered = new HashSet<>();

  StageGraph(List<Sighting> living) {
    for (Sighting each : living) {
      recorded.add(each.stage());
      String fate = each.fate();
      if (fate != null) {
        followed.merge(each.stage(), (double) each.count(), Double::sum);
      }
      if (fate != null && each.survived() && !fate.equals(each.stage())) {
        moves
            .computeIfAbsent(each.stage(), stage -> new HashMap<>())
            .merge(fate, (double) each.count(), Double::sum);
        entered.add(fate);
      }
    }
  }

  boolean isRecorded(String stage) {
    return recorded.contains(stage);
  }

  /** Whether the fate of anybody in this stage is known. */
  boolean isFollowed(String stage) {
    return followed.containsKey(stage);
  }

  /** Whether anybody reached this stage from another. */
  boolean isEntered(String stage) {
    return entered.contains(stage);
  }

  /** The recorded stages that only birth can explain. */
  List<String> entrances() {
    return recorded.stream().filter(stage -> !isEntered(stage)).toList();
  }

  /**
   * Numbered stages by size. Others by how soon individuals reach them from birth, where a move
   * with chance p takes 1/p steps; stages that are never recorded, as seeds are, come first.
   */
  List<String> order(Collection<String> stages, Collection<String> born) {
    if (Names.areNumbers(stages)) {
      return Names.bySizeIfNumbers(stages);
    }
    Map<String, Double> wait = new HashMap<>();
    for (String stage : stages) {
      boolean start = born.isEmpty() ? !isEntered(stage) : born.contains(stage);
      wait.put(
          stage,
          !isRecorded(stage) && !isEntered(stage) ? -1 : start ? 0 : Double.POSITIVE_INFINITY);
    }
    Comparator<String> soonest =
        Comparator.<String>comparingDouble(stage -> requireNonNull(wait.get(stage)))
            .thenComparing(this::isEntered)
            .thenComparing(Comparator.naturalOrder());
    List<String> order = new ArrayList<>();
    while (!wait.isEmpty()) {
      String stage = Collections.min(wait.keySet(), soonest);
      double reached = requireNonNull(wait.remove(stage));
      order.add(stage);
      moves
          .getOrDefault(stage, Map.of())
          .forEach(
              (next, count) ->
                  wait.computeIfPresent(
                      next,
                      (unused, old) ->
                          Math.min(old, reached + followed.getOrDefault(stage, 0.0) / count)));
    }
    return order;
  }
}
