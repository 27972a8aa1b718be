package org.popdyn.nodes.demography;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.demography.LifeCycle;

/**
 * The life cycles that can be compared with each other.
 *
 * @param problems why each of the others is left out, by name
 */
record Selection(List<LifeCycle> sound, Map<String, String> problems) {
  /** Keeps those with the stages of the first if it is the reference, or else the commonest. */
  static Selection of(List<LifeCycle> cycles, boolean referenced) {
    Map<String, String> problems = new LinkedHashMap<>();
    Set<String> stages =
        cycles.stream()
            .filter(cycle -> cycle.problem() == null)
            .limit(referenced ? 1 : cycles.size())
            .collect(
                Collectors.groupingBy(
                    cycle -> Set.copyOf(cycle.stages()), LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Comparator.comparing(Map.Entry::getValue))
            .orElseThrow()
            .getKey();
    List<LifeCycle> sound = new ArrayList<>();
    for (LifeCycle cycle : cycles) {
      if (cycle.problem() != null) {
        problems.put(cycle.name(), cycle.problem());
      } else if (Set.copyOf(cycle.stages()).equals(stages)) {
        sound.add(cycle);
      } else {
        problems.put(
            cycle.name(),
            "Its stages, "
                + Names.list(cycle.stages())
                + ", are not those of the reference. If the cells that a table does not list are 0, give the order of stages in Matrix Model.");
      }
    }
    if (sound.size() < 2) {
      throw new BadInputException(
          "There is nothing to compare: it takes two matrices with the same stages. "
              + problems.entrySet().stream()
                  .map(left -> "Matrix " + Names.quote(left.getKey()) + ": " + left.getValue())
                  .findFirst()
                  .orElse("Give a model with several, or a second model as the control."));
    }
    return new Selection(sound, problems);
  }
}
