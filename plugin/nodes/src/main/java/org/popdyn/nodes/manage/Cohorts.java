package org.popdyn.nodes.manage;

import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Summand;
import org.popdyn.engine.language.term.Term;

/**
 * An age class with an end is emptied by the births of an earlier time, whatever it holds. An
 * action on it therefore changes its count, but not how many leave it.
 */
final class Cohorts {
  private Cohorts() {}

  /** Warns of each such state that an action is on. */
  static void warn(List<Action> actions, Equations equations, Monitor monitor) {
    List<String> names = equations.stateNames();
    actions.stream()
        .map(Action::state)
        .distinct()
        .filter(state -> isEmptiedByThePast(equations, names.indexOf(state)))
        .forEach(
            state ->
                monitor.warn(
                    "Those who leave "
                        + Names.quote(state)
                        + " are counted from an earlier time, as in an age class with an end. The action does not change that: animals taken from it still grow up, and animals released into it never do, so the later classes will be wrong. Act on a class without an end, or change this one's death rate."));
  }

  /** Whether the state's rate subtracts a flow of others' past that its own size has no part in. */
  private static boolean isEmptiedByThePast(Equations equations, int state) {
    return Summand.allOf(equations.updates().get(state)).stream()
        .anyMatch(flow -> !flow.added() && isFromThePast(flow.term(), state));
  }

  private static boolean isFromThePast(Term flow, int state) {
    List<Term> parts = Term.inOrder(List.of(flow), Term::isFixed);
    return parts.stream().noneMatch(part -> part.op() == Op.STATE && part.index() == state)
        && parts.stream().anyMatch(part -> part.op().readsPast() && part.index() != state);
  }
}
