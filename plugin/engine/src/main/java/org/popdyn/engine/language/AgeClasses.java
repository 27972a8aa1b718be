package org.popdyn.engine.language;

import java.util.List;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Summand;
import org.popdyn.engine.language.term.Term;

/** Recognises the states of delay equations that are age classes, left at a fixed age. */
public final class AgeClasses {
  private AgeClasses() {}

  /**
   * Whether a state's rate subtracts a flow of others' past that its own size has no part in. What
   * is added to such a state, or taken from it, never passes on to the next class.
   */
  public static boolean hasEnd(Equations equations, String name) {
    int state = equations.stateNames().indexOf(name);
    return Summand.allOf(equations.updates().get(state)).stream()
        .anyMatch(flow -> !flow.added() && isFromThePast(flow.term(), state));
  }

  private static boolean isFromThePast(Term flow, int state) {
    List<Term> parts = Term.inOrder(List.of(flow), Term::isFixed);
    return parts.stream().noneMatch(part -> part.op() == Op.STATE && part.index() == state)
        && parts.stream().anyMatch(part -> part.op().readsPast() && part.index() != state);
  }
}
