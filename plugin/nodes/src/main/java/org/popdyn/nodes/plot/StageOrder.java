package org.popdyn.nodes.plot;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Numbers;

/** Finds the stages in a table of cells, in the order of the column that it is sorted by. */
final class StageOrder {
  private final Set<String> origins = new LinkedHashSet<>();
  private final Set<String> targets = new LinkedHashSet<>();
  private String lastOrigin = "";
  private String lastTarget = "";
  private boolean byOrigin = true;
  private boolean byTarget = true;

  void add(String from, String to) {
    byOrigin &= origins.add(from) || from.equals(lastOrigin);
    byTarget &= targets.add(to) || to.equals(lastTarget);
    lastOrigin = from;
    lastTarget = to;
    Limits.checkStates(Math.max(origins.size(), targets.size()));
  }

  List<String> stages() {
    Set<String> stages = new LinkedHashSet<>(byTarget && !byOrigin ? targets : origins);
    stages.addAll(origins);
    stages.addAll(targets);
    Limits.checkStates(stages.size());
    return stages.stream().anyMatch(stage -> Double.isNaN(Numbers.parse(stage)))
        ? List.copyOf(stages)
        : stages.stream().sorted(Comparator.comparingDouble(Numbers::parse)).toList();
  }

  /** The stages that only one of the columns has, as a misspelt one would be. */
  List<String> looseEnds() {
    return stages().stream().filter(s -> !origins.contains(s) || !targets.contains(s)).toList();
  }
}
