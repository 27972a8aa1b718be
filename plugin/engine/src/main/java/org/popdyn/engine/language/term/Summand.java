package org.popdyn.engine.language.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A term that a sum adds or subtracts. */
public record Summand(Term term, boolean added) {
  /** The summands of a term, in their order. One that is no sum is its own. */
  public static List<Summand> allOf(Term sum) {
    List<Summand> summands = new ArrayList<>();
    Set<Summand> seen = new HashSet<>();
    Deque<Summand> pending = new ArrayDeque<>(List.of(new Summand(sum, true)));
    while (!pending.isEmpty()) {
      Summand next = pending.pop();
      Term term = next.term();
      // A sum that is shared is opened once, or this could take exponential time.
      boolean opens = seen.add(next);
      if (opens && (term.op() == Op.ADD || term.op() == Op.SUBTRACT)) {
        pending.push(new Summand(term.argument(1), next.added() == (term.op() == Op.ADD)));
        pending.push(new Summand(term.argument(0), next.added()));
      } else if (opens && term.op() == Op.NEGATE) {
        pending.push(new Summand(term.argument(0), !next.added()));
      } else {
        summands.add(next);
      }
    }
    return summands;
  }
}
