package org.popdyn.nodes.manage;

import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.AgeClasses;
import org.popdyn.engine.language.Equations;

/**
 * An age class with an end is emptied by the births of an earlier time, whatever it holds. An
 * action on it therefore changes its count, but not how many leave it.
 */
final class Cohorts {
  private Cohorts() {}

  /** Warns of each such state that an action is on. */
  static void warn(List<Action> actions, Equations equations, Monitor monitor) {
    actions.stream()
        .map(Action::state)
        .distinct()
        .filter(state -> AgeClasses.hasEnd(equations, state))
        .forEach(
            state ->
                monitor.warn(
                    "Those who leave "
                        + Names.quote(state)
                        + " are counted from an earlier time, as in an age class with an end. The action does not change that: animals taken from it still grow up, and animals released into it never do, so the later classes will be wrong. Act on a class without an end, or change this one's death rate."));
  }
}
