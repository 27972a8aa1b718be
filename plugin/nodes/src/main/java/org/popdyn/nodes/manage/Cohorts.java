package org.popdyn.nodes.manage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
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
    Deque<Term> gains = new ArrayDeque<>(List.of(equations.updates().get(state)));
    Deque<Term> losses = new ArrayDeque<>();
    Set<Term> seen = new HashSet<>();
    while (!gains.isEmpty() || !losses.isEmpty()) {
      boolean lost = gains.isEmpty();
      Deque<Term> same = lost ? losses : gains;
      Deque<Term> opposite = lost ? gains : losses;
      Term term = same.pop();
      if (term.op() == Op.ADD || term.op() == Op.SUBTRACT || term.op() == Op.NEGATE) {
        if (seen.add(term)) {
          (term.op() == Op.NEGATE ? opposite : same).push(term.argument(0));
          term.arguments().stream().skip(1).forEach((term.op() == Op.ADD ? same : opposite)::push);
        }
      } else if (lost && isFromThePast(term, state)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFromThePast(Term flow, int state) {
    List<Term> parts = Term.inOrder(List.of(flow), Term::isFixed);
    return parts.stream().noneMatch(part -> part.op() == Op.STATE && part.index() == state)
        && parts.stream()
            .anyMatch(
                part -> (part.op() == Op.PAST || part.op() == Op.PAST_AT) && part.index() != state);
  }
}
