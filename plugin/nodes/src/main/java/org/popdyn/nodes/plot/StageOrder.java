package org.popdyn.nodes.plot;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.TableSpec;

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
    return Names.bySizeIfNumbers(stages);
  }

  /** A misspelt stage is nearly another one, and is in only one of the columns. */
  void warnOfMisspelling(Monitor monitor) {
    Map<String, String> byLetters = new HashMap<>();
    for (String stage : stages()) {
      String letters = TableSpec.folded(stage);
      String other = byLetters.putIfAbsent(letters, stage);
      if (other != null && !(isInBoth(stage) && isInBoth(other))) {
        monitor.warn(
            Names.quote(other)
                + " and "
                + Names.quote(stage)
                + " are drawn as two stages. If they are one, spell them alike.");
      }
    }
  }

  private boolean isInBoth(String stage) {
    return origins.contains(stage) && targets.contains(stage);
  }
}
